import type { Depth } from '../coach/hint-words.ts';
import type { Step } from '../coach/step.ts';
import { startOf } from '../puzzle/given.ts';
import { BLANK, type Grid } from '../puzzle/grid.ts';
import { type Inked, unpackPicture } from '../puzzle/inked.ts';
import type { Line } from '../puzzle/line.ts';
import type { Difficulty, Puzzle } from '../puzzle/puzzle.ts';
import { crossedOut, gridOf, type Marks } from './marks.ts';

/** One person's part in a game. */
export interface Seat {
  /** Empty once they have asked to be forgotten. */
  readonly userId: string;
  /** Their moves are numbered from 1. Those up to `done` stand, and the rest can be redone. */
  readonly done: number;
  readonly made: number;
  /** For each of their latest pages, the number of the last action that came from it. */
  readonly received: Readonly<Record<string, number>>;
  /** On a shared board, the line and the tool that they have chosen for their own menus. */
  readonly line?: Line;
  readonly tool?: number;
}

/** The author of a cell that nobody has touched. */
const NOBODY = -1;

export interface End {
  readonly at: number;
  readonly won: boolean;
  readonly picture: Grid;
}

/** A game as it stands. Its moves are stored apart, so it does not grow as it is played. */
export interface Game {
  readonly puzzle: Puzzle;
  readonly difficulty?: Difficulty;
  /** Hidden until the game ends. */
  readonly title?: string;
  /** The coloured picture that it ends in, as `packPicture` writes it. Hidden likewise. */
  readonly art?: string;
  /** It began from marks that were made elsewhere, or is a daily solved too fast to have been painted. */
  readonly isUntimed?: boolean;
  readonly marks: Marks;
  /** For each cell, the seat that last changed it. */
  readonly authors: readonly number[];
  readonly seats: readonly Seat[];
  /** The line that the menus work on. */
  readonly line: Line;
  /** What a tap on the message board puts down: a colour, or `BLANK` for a cross. */
  readonly tool: number;
  readonly hintsUsed: number;
  readonly hint?: { readonly step: Step; readonly depth: Depth };
  /** Digests of the latest help that was counted, which costs nothing to see again. */
  readonly helps?: readonly string[];
  /** Typed moves that could not be read, kept for their author to mend. */
  readonly unsent?: { readonly by: string; readonly text: string };
  readonly startedAt: number;
  readonly end?: End;
  /** The game that “Play another” leads to, the same for all who press it. */
  readonly next?: string;
}

/** What a game is of. */
export type Subject = Pick<Game, 'puzzle' | 'difficulty' | 'title' | 'art'>;

export function newGame(subject: Subject, now: number): Game {
  const { cells } = startOf(subject.puzzle);
  const index = Math.max(
    0,
    subject.puzzle.rows.findIndex((clue) => clue.length > 0),
  );
  return {
    ...subject,
    marks: cells,
    authors: cells.map(() => NOBODY),
    seats: [],
    line: { axis: 'row', index },
    tool: 1,
    hintsUsed: 0,
    startedAt: now,
  };
}

/** The board as the players see it: finished lines have their other cells crossed for them. */
export const boardOf = ({ puzzle, marks }: Game): Grid => crossedOut(puzzle, gridOf(puzzle, marks));

export const seatOf = ({ seats }: Game, userId: string): Seat =>
  seats.find((seat) => seat.userId === userId) ?? { userId, done: 0, made: 0, received: {} };

/** The game with this seat in place of its owner's old one, or added if they had none. */
export function withSeat(game: Game, seat: Seat): Game {
  const at = game.seats.findIndex(({ userId }) => userId === seat.userId);
  return { ...game, seats: at < 0 ? [...game.seats, seat] : game.seats.with(at, seat) };
}

/** The game with this person's own line and tool in hand. */
export function asSeenBy(game: Game, userId: string): Game {
  const { line = game.line, tool = game.tool } = seatOf(game, userId);
  return { ...game, line, tool };
}

/** What a finished game shows: its art if it has any, and otherwise its grid in its own inks. */
export function rewardOf({ puzzle, art }: Game, { picture }: End): Inked {
  return art
    ? unpackPicture(art)
    : { grid: picture, colours: puzzle.colours, background: puzzle.background };
}

export interface Share {
  readonly userId: string;
  readonly percent: number;
}

/** Who filled how much of what is filled, most first. */
export function sharesOf({ marks, authors, seats }: Game): Share[] {
  const filledBy = authors.filter((_, cell) => marks[cell] > BLANK && authors[cell] !== NOBODY);
  return seats
    .map(({ userId }, seat) => {
      const own = filledBy.filter((author) => author === seat).length;
      return { userId, percent: own && Math.max(1, Math.round((100 * own) / filledBy.length)) };
    })
    .sort((a, b) => b.percent - a.percent);
}

export function giveUp(game: Game, picture: Grid, now: number): Game {
  return game.end ? game : { ...game, hint: undefined, end: { at: now, won: false, picture } };
}
