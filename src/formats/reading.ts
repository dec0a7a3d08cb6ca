import type { Grid } from '../puzzle/grid.ts';
import type { Line } from '../puzzle/line.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';

/** A puzzle as it was understood. */
export interface Reading {
  readonly puzzle: Puzzle;
  /** What the reader had to assume, for the person to see. */
  readonly notes: readonly string[];
  /** When the text alone cannot tell several puzzles apart: all of them. */
  readonly candidates?: readonly Puzzle[];
  /** If it was read from a picture. */
  readonly picture?: PictureFindings;
}

export interface PictureFindings {
  /** What the player has filled and crossed. */
  readonly marks: Grid;
  /** The lines that may have been misread. With none, the reading is sure. */
  readonly doubts: readonly Line[];
}

/** Clues as someone gives them. */
export type Source =
  | { readonly rows: string; readonly columns: string }
  | { readonly text: string }
  | { readonly bytes: Uint8Array; readonly name?: string };

/** The formats that can be written. */
export const FORMATS = ['non', 'xml', 'json', 'pattern', 'puzzlink', 'text'] as const;

export type Format = (typeof FORMATS)[number];
