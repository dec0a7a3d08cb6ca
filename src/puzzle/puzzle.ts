/** A run of touching cells of one colour. Colours count from 1; 0 is a blank cell. */
export interface Block {
  readonly length: number;
  readonly colour: number;
}

/** The blocks of one line, in order. An empty line has none. */
export type Clue = readonly Block[];

/** One of a puzzle's colours: the character that stands for it in text, and its `#rrggbb` value. */
export interface Colour {
  readonly letter: string;
  readonly rgb: string;
}

/** What a file says about its puzzle, apart from the clues. */
export interface PuzzleMetadata {
  readonly title?: string;
  readonly author?: string;
  readonly copyright?: string;
  readonly license?: string;
  readonly source?: string;
}

/**
 * A value for one cell: a colour number, `BLANK` or `UNKNOWN`. `cell` is an index into the grid,
 * counted row by row from 0.
 */
export interface Mark {
  readonly cell: number;
  readonly value: number;
}

/** A nonogram: its clues and their colours. A block of colour `c` is drawn in `colours[c - 1]`. */
export interface Puzzle {
  readonly rows: readonly Clue[];
  readonly columns: readonly Clue[];
  readonly colours: readonly Colour[];
  /** The `#rrggbb` of blank cells, where it is not white. */
  readonly background?: string;
  /**
   * The cells that are already filled or blank at the start, sorted by index. Absent if there are
   * none.
   */
  readonly given?: readonly Mark[];
  readonly about?: PuzzleMetadata;
}

/** The difficulties of puzzles that can be solved one line at a time, with no guessing. */
export const GRADES = ['easy', 'medium', 'hard'] as const;

export type Grade = (typeof GRADES)[number];

export type Difficulty = Grade | 'needs trial and error';

export interface RatedPuzzle {
  readonly puzzle: Puzzle;
  readonly difficulty: Difficulty;
}

/** The only colour of a black-and-white puzzle. */
export const BLACK: Colour = { letter: '#', rgb: '#000000' };

export const widthOf = (puzzle: Puzzle): number => puzzle.columns.length;
export const heightOf = (puzzle: Puzzle): number => puzzle.rows.length;
export const longerSideOf = (puzzle: Puzzle): number => Math.max(widthOf(puzzle), heightOf(puzzle));
export const isColoured = (puzzle: Puzzle): boolean => puzzle.colours.length > 1;

/** Formats the size as width by height, such as "15×10". */
export const formatPuzzleSize = (puzzle: Puzzle): string =>
  `${widthOf(puzzle)}×${heightOf(puzzle)}`;

/**
 * The number of blanks required before block `k`: 1 if the previous block has the same colour, and
 * otherwise 0.
 */
export function minGapBefore(clue: Clue, k: number): number {
  return k > 0 && k < clue.length && clue[k - 1].colour === clue[k].colour ? 1 : 0;
}

/** The length of the shortest line that holds the clue. */
export function minLineLength(clue: Clue): number {
  return clue.reduce((total, block, k) => total + minGapBefore(clue, k) + block.length, 0);
}

/** The number of cells that the clues fill with `colour`, or with any colour if it is omitted. */
export function countFilledCells(clues: readonly Clue[], colour?: number): number {
  let total = 0;
  for (const clue of clues) {
    for (const block of clue) {
      if (colour === undefined || block.colour === colour) total += block.length;
    }
  }
  return total;
}

export const countClueNumbers = ({ rows, columns }: Puzzle): number =>
  [...rows, ...columns].reduce((total, clue) => total + clue.length, 0);

/** Whether every clue fits its line, and the rows fill as many cells as the columns. */
export function cluesAddUp({ rows, columns }: Puzzle): boolean {
  return (
    countFilledCells(rows) === countFilledCells(columns) &&
    rows.every((clue) => minLineLength(clue) <= columns.length) &&
    columns.every((clue) => minLineLength(clue) <= rows.length)
  );
}

export function isSameClue(a: Clue, b: Clue): boolean {
  return (
    a.length === b.length &&
    a.every((block, k) => block.length === b[k].length && block.colour === b[k].colour)
  );
}

/** A clue as people write it: "2 1", "3r 2b", or "0" for an empty line. */
export function formatClue(clue: Clue, colours: readonly Colour[], separator = ' '): string {
  const formatBlock = ({ length, colour }: Block): string => {
    const { letter } = colours[colour - 1];
    return letter === BLACK.letter ? `${length}` : `${length}${letter}`;
  };
  return clue.map(formatBlock).join(separator) || '0';
}

/**
 * How many cells the clues are from adding up: the difference between the rows' total and the
 * columns', plus the cells by which each clue overflows its line.
 */
export function measureMisfit({ rows, columns }: Puzzle): number {
  const countOverflow = (clues: readonly Clue[], length: number): number =>
    clues.reduce((total, clue) => total + Math.max(0, minLineLength(clue) - length), 0);
  return (
    Math.abs(countFilledCells(rows) - countFilledCells(columns)) +
    countOverflow(rows, columns.length) +
    countOverflow(columns, rows.length)
  );
}
