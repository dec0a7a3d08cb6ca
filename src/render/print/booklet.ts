import type { Message } from '../../i18n/message.ts';
import type { Grid } from '../../puzzle/grid.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';
import type { PaperName } from './paper.ts';

export interface PrintedPuzzle {
  /** Its title, in `about`, is printed only with its solution. */
  readonly puzzle: Puzzle;
  /** A heading that does not give the picture away, such as "Puzzle 2". */
  readonly label: Message;
  /** What a solver should know before starting, such as that there are several solutions. */
  readonly warning?: Message;
  /** Where a catalogue picture comes from. Any other puzzle's credit is in its `about`. */
  readonly credit?: Message;
  readonly solution?: Grid;
}

/** Describes one PDF: a page for each puzzle, and then a page for each solution. */
export interface Booklet {
  readonly puzzles: readonly PrintedPuzzle[];
  readonly paper: PaperName;
  /** A limit on the file's size, where it is lower than the usual one. */
  readonly maxBytes?: number;
}

export interface PrintProgress {
  /** The page that is being drawn, counted from 1. */
  readonly page: number;
  readonly pages: number;
}

export interface PrintedBooklet {
  readonly pdf: Uint8Array;
  /** Such as "2 puzzles and 2 solutions, on 4 pages of A4." */
  readonly summary: Message;
  /** A sentence about the puzzles whose cells are too small to mark easily, if there are any. */
  readonly notes: readonly Message[];
}
