import type { Hint, Step } from '../coach/hint.ts';
import type { Depth } from '../coach/hint-words.ts';
import {
  BLANK,
  type Grid,
  gridFor,
  type Mark,
  marked,
  meetsClue,
  solves,
  UNKNOWN,
} from '../puzzle/grid.ts';
import { cellsOf, type Line, lineNumber, linesOf } from '../puzzle/line.ts';
import { type Difficulty, longerSideOf, type Puzzle } from '../puzzle/puzzle.ts';

/** The longest side that fits Discord's menus. */
export const MOST_SIDE = 25;

export const fitsBoard = (puzzle: Puzzle): boolean => longerSideOf(puzzle) <= MOST_SIDE;

export interface Move {
  readonly by: string;
  readonly marks: readonly Mark[];
}

/** A game's whole state. A move makes a new one, so undoing and saving come free. */
export interface Game {
  readonly puzzle: Puzzle;
  readonly difficulty?: Difficulty;
  /** Hidden until the game ends. */
  readonly title?: string;
  readonly moves: readonly Move[];
  /** The line that the menus work on. */
  readonly line: Line;
  /** What a tap puts down: a colour, or `BLANK` for a cross. */
  readonly tool: number;
  readonly hintsUsed: number;
  readonly hint?: { readonly step: Step; readonly depth: Depth };
  /** Typed moves that could not be read, kept for their author to mend. */
  readonly unsent?: { readonly by: string; readonly text: string };
  readonly startedAt: number;
  readonly end?: { readonly at: number; readonly won: boolean; readonly picture: Grid };
}

export function newGame(about: Pick<Game, 'puzzle' | 'difficulty' | 'title'>, now: number): Game {
  const index = Math.max(
    0,
    about.puzzle.rows.findIndex((clue) => clue.length > 0),
  );
  return {
    ...about,
    moves: [],
    line: { axis: 'row', index },
    tool: 1,
    hintsUsed: 0,
    startedAt: now,
  };
}

const marksMade = ({ puzzle, moves }: Game): Grid =>
  marked(
    gridFor(puzzle),
    moves.flatMap((move) => move.marks),
  );

/**
 * The board as the players see it: a line that meets its clue has its other cells crossed for them.
 */
export function boardOf(game: Game): { grid: Grid; finished: Line[] } {
  const { puzzle } = game;
  const made = marksMade(game);
  const finished = linesOf(puzzle).filter((line) => meetsClue(puzzle, made, line));
  const spare = finished
    .flatMap((line) => cellsOf(puzzle, line))
    .filter((cell) => made.cells[cell] === UNKNOWN);
  return {
    grid: marked(
      made,
      spare.map((cell) => ({ cell, value: BLANK })),
    ),
    finished,
  };
}

/** Makes a move. Finishing the line in hand moves on to the next unfinished one. */
export function play(game: Game, move: Move, now: number): Game {
  if (game.end || move.marks.length === 0) return game;
  const next = { ...game, moves: [...game.moves, move], hint: undefined, unsent: undefined };
  const { grid } = boardOf(next);
  if (solves(game.puzzle, grid)) return { ...next, end: { at: now, won: true, picture: grid } };

  const lines = linesOf(game.puzzle);
  const from = lineNumber(game.puzzle, game.line);
  const onward = [...lines.slice(from), ...lines.slice(0, from)];
  return { ...next, line: onward.find((line) => !meetsClue(game.puzzle, grid, line)) ?? game.line };
}

/** Takes back this person's last move, and nobody else's. */
export function undo(game: Game, by: string): Game {
  const last = game.moves.findLastIndex((move) => move.by === by);
  return game.end || last < 0
    ? game
    : { ...game, moves: game.moves.toSpliced(last, 1), hint: undefined };
}

/**
 * A mistake is looked for among the players' own marks: they cannot clear a cross made for them.
 */
export async function hintFor(game: Game, hintFrom: (grid: Grid) => Promise<Hint>): Promise<Hint> {
  const hint = await hintFrom(boardOf(game).grid);
  return hint.kind === 'mistake' ? hintFrom(marksMade(game)) : hint;
}

/** The game goes on, and there is nothing more to tell of the last hint. */
export const needsNewHint = ({ end, hint }: Game): boolean => !end && (!hint || hint.depth === 3);

export function startHint(game: Game, step: Step): Game {
  if (!needsNewHint(game)) return game;
  return { ...game, hint: { step, depth: 1 }, line: step.line, hintsUsed: game.hintsUsed + 1 };
}

/** Tells more of the current hint. The last step makes its marks. */
export function deepenHint(game: Game, by: string, now: number): Game {
  if (game.end || !game.hint || game.hint.depth === 3) return game;
  const { step, depth } = game.hint;
  if (depth === 1) return { ...game, hint: { step, depth: 2 } };
  return { ...play(game, { by, marks: step.marks }, now), hint: { step, depth: 3 } };
}

export function giveUp(game: Game, picture: Grid, now: number): Game {
  return game.end ? game : { ...game, end: { at: now, won: false, picture } };
}
