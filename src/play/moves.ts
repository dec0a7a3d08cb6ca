import { givenCells } from '../puzzle/given.ts';
import { BLANK, gridFor, meetsClue, solves, UNKNOWN } from '../puzzle/grid.ts';
import { type Line, lineNumber, linesOf } from '../puzzle/line.ts';
import type { Mark } from '../puzzle/puzzle.ts';
import { type Game, seatOf, withSeat } from './game.ts';
import { type Change, gridOf, reversed } from './marks.ts';

/** A change, with the seat that had last changed its cell. */
interface Signed extends Change {
  readonly author: number;
}

/** What one stroke changed, kept so that it can be undone. */
export interface Move {
  readonly by: string;
  readonly number: number;
  readonly changes: readonly Signed[];
}

/** A game's next state, and the new move that led to it, if one did. */
export interface Turn {
  readonly game: Game;
  readonly move?: Move;
}

/** The changes that make these marks, whatever their cells hold now. */
export const changesFor = (game: Game, marks: readonly Mark[]): Change[] =>
  marks.map(({ cell, value }) => ({ cell, from: game.marks[cell], to: value }));

/** Makes the changes that still hold, none to a given cell. If none does, there is no move. */
export function play(game: Game, by: string, wanted: readonly Change[], now: number): Turn {
  const given = givenCells(game.puzzle);
  const changes = wanted
    .filter(({ cell, from, to }) => game.marks[cell] === from && from !== to && !given.has(cell))
    .map(({ cell, from, to }) => ({ cell, from, to, author: game.authors[cell] }));
  if (game.end || changes.length === 0) return { game };
  const seat = seatOf(game, by);
  const number = seat.done + 1;
  const seated = withSeat(game, { ...seat, done: number, made: number });
  return {
    game: movedOn(applied(seated, signedBy(seated, by, changes), now), by),
    move: { by, number, changes },
  };
}

/** Takes back a person's last move, but for any cell that someone else has changed since. */
export function undo(game: Game, { by, number, changes }: Move, now: number): Game {
  if (game.end) return game;
  const own = changes.filter(({ cell }) => game.seats[game.authors[cell]]?.userId === by);
  return applied(withSeat(game, { ...seatOf(game, by), done: number - 1 }), own.map(reversed), now);
}

export function redo(game: Game, { by, number, changes }: Move, now: number): Game {
  if (game.end) return game;
  const seated = withSeat(game, { ...seatOf(game, by), done: number });
  return applied(seated, signedBy(seated, by, changes), now);
}

function signedBy({ seats }: Game, by: string, changes: readonly Change[]): Signed[] {
  const author = seats.findIndex(({ userId }) => userId === by);
  return changes.map((change) => ({ ...change, author }));
}

/** Changes cells, and ends the game if that solves it. */
function applied(game: Game, changes: readonly Signed[], now: number): Game {
  const { puzzle } = game;
  const [marks, authors] = [[...game.marks], [...game.authors]];
  for (const { cell, from, to, author } of changes) {
    if (game.marks[cell] === from) [marks[cell], authors[cell]] = [to, author];
  }
  // A hint stays up while it is tried out in pencil.
  const isInked = changes.some(({ from, to }) => Math.max(from, to) > UNKNOWN);
  if (!isInked) return { ...game, marks, authors };

  const next = { ...game, marks, authors, hint: undefined, unsent: undefined };
  if (!solves(puzzle, gridOf(puzzle, marks))) return next;
  const picture = gridFor(puzzle, (cell) => Math.max(marks[cell], BLANK));
  return { ...next, end: { at: now, won: true, picture } };
}

/** Finishing the line in hand moves the menus on to the next unfinished one. */
function movedOn(game: Game, by: string): Game {
  const { puzzle } = game;
  const grid = gridOf(puzzle, game.marks);
  const lines = linesOf(puzzle);
  const unfinishedFrom = (line: Line): Line => {
    const from = lineNumber(puzzle, line);
    const onward = [...lines.slice(from), ...lines.slice(0, from)];
    return onward.find((next) => !meetsClue(puzzle, grid, next)) ?? line;
  };
  const seat = seatOf(game, by);
  const seated = seat.line ? withSeat(game, { ...seat, line: unfinishedFrom(seat.line) }) : game;
  return { ...seated, line: unfinishedFrom(game.line) };
}
