import { getGivenCellIndexes } from '../puzzle/given.ts';
import { BLANK, createGrid, isSolvedBy, satisfiesClue, UNKNOWN } from '../puzzle/grid.ts';
import { type Line, listLines, toFlatLineIndex } from '../puzzle/line.ts';
import type { Mark } from '../puzzle/puzzle.ts';
import { type Game, getGamePlayer, withGamePlayer } from './game.ts';
import { type CellChange, marksToGrid, reverseChange } from './marks.ts';

/** Making, undoing and redoing moves, as pure functions of a game's state. */

/**
 * A change with an index into `Game.seats`. In a stored move, that is the cell's previous author,
 * whom an undo restores.
 */
interface AuthoredChange extends CellChange {
  readonly author: number;
}

/** What one stroke changed, kept so that it can be undone. */
export interface GameMove {
  /** The id of the user who made it. */
  readonly by: string;
  readonly number: number;
  readonly changes: readonly AuthoredChange[];
}

/** A game's next state, and the new move that led to it, if one did. */
export interface GameUpdate {
  readonly game: Game;
  readonly move?: GameMove;
}

/** The changes that would make these marks, whatever their cells hold now. */
export const marksToChanges = (game: Game, marks: readonly Mark[]): CellChange[] =>
  marks.map(({ cell, value }) => ({ cell, from: game.marks[cell], to: value }));

/**
 * Applies the changes as one move, except those that are out of date or are to a given cell. If
 * none is left, no move is made.
 */
export function playMove(
  game: Game,
  by: string,
  requested: readonly CellChange[],
  now: number,
): GameUpdate {
  const given = getGivenCellIndexes(game.puzzle);
  const changes = requested
    .filter(({ cell, from, to }) => game.marks[cell] === from && from !== to && !given.has(cell))
    .map(({ cell, from, to }) => ({ cell, from, to, author: game.authors[cell] }));
  if (game.end || changes.length === 0) return { game };
  const gamePlayer = getGamePlayer(game, by);
  const number = gamePlayer.done + 1;
  const withPlayer = withGamePlayer(game, { ...gamePlayer, done: number, made: number });
  return {
    game: advanceSelectedLine(
      applyChanges(withPlayer, withAuthor(withPlayer, by, changes), now),
      by,
    ),
    move: { by, number, changes },
  };
}

/** Undoes a player's last move, except in cells that someone else has changed since. */
export function undoMove(game: Game, { by, number, changes }: GameMove, now: number): Game {
  if (game.end) return game;
  const ownChanges = changes.filter(({ cell }) => game.seats[game.authors[cell]]?.userId === by);
  return applyChanges(
    withGamePlayer(game, { ...getGamePlayer(game, by), done: number - 1 }),
    ownChanges.map(reverseChange),
    now,
  );
}

export function redoMove(game: Game, { by, number, changes }: GameMove, now: number): Game {
  if (game.end) return game;
  const withPlayer = withGamePlayer(game, { ...getGamePlayer(game, by), done: number });
  return applyChanges(withPlayer, withAuthor(withPlayer, by, changes), now);
}

function withAuthor({ seats }: Game, by: string, changes: readonly CellChange[]): AuthoredChange[] {
  const author = seats.findIndex(({ userId }) => userId === by);
  return changes.map((change) => ({ ...change, author }));
}

/** Changes cells, and ends the game if that solves it. */
function applyChanges(game: Game, changes: readonly AuthoredChange[], now: number): Game {
  const { puzzle } = game;
  const [marks, authors] = [[...game.marks], [...game.authors]];
  for (const { cell, from, to, author } of changes) {
    if (game.marks[cell] === from) [marks[cell], authors[cell]] = [to, author];
  }
  // Pencil marks leave the hint showing, so that the player can try it out.
  const affectsPenMarks = changes.some(({ from, to }) => Math.max(from, to) > UNKNOWN);
  if (!affectsPenMarks) return { ...game, marks, authors };

  const next = { ...game, marks, authors, hint: undefined, unsent: undefined };
  if (!isSolvedBy(puzzle, marksToGrid(puzzle, marks))) return next;
  const picture = createGrid(puzzle, (cell) => Math.max(marks[cell], BLANK));
  return { ...next, end: { at: now, won: true, picture } };
}

/** When the selected line is finished, selects the next unfinished line. */
function advanceSelectedLine(game: Game, by: string): Game {
  const { puzzle } = game;
  const grid = marksToGrid(puzzle, game.marks);
  const lines = listLines(puzzle);
  const findUnfinishedLine = (line: Line): Line => {
    const from = toFlatLineIndex(puzzle, line);
    const onward = [...lines.slice(from), ...lines.slice(0, from)];
    return onward.find((next) => !satisfiesClue(puzzle, grid, next)) ?? line;
  };
  const gamePlayer = getGamePlayer(game, by);
  const withPlayer = gamePlayer.line
    ? withGamePlayer(game, { ...gamePlayer, line: findUnfinishedLine(gamePlayer.line) })
    : game;
  return { ...withPlayer, line: findUnfinishedLine(game.line) };
}
