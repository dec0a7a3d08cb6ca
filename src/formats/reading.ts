import type { Grid } from '../puzzle/grid.ts';
import type { Line } from '../puzzle/line.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { addsUp } from '../puzzle/puzzle.ts';
import type { Result } from '../util/result.ts';
import { ok } from '../util/result.ts';

/** A puzzle as it was understood. */
export interface Reading {
  readonly puzzle: Puzzle;
  /** What the reader had to assume, for the person to see. */
  readonly notes: readonly string[];
  /** When the text alone cannot tell several puzzles apart: all of them. */
  readonly candidates?: readonly Puzzle[];
  /** Less natural readings that add up, to be tried in turn if this one has no solution. */
  readonly rivals?: readonly Reading[];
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

export const asReading = (parsed: Result<Puzzle>): Result<Reading> =>
  parsed.ok ? ok({ puzzle: parsed.value, notes: [] }) : parsed;

/** The reading, with these assumptions said first. */
export function noting(reading: Result<Reading>, ...notes: readonly string[]): Result<Reading> {
  const noted = (own: Reading): Reading => ({
    ...own,
    notes: [...notes, ...own.notes],
    ...(own.rivals && { rivals: own.rivals.map(noted) }),
  });
  return reading.ok ? ok(noted(reading.value)) : reading;
}

export const isSound = (reading: Result<Reading>): boolean =>
  reading.ok && (reading.value.candidates ?? [reading.value.puzzle]).some(addsUp);

/**
 * Of the ways in which a text may be laid out, the first that adds up, or else the first. Others
 * that add up are its rivals, unless they only mirror it and so have a solution just when it has.
 */
export function likeliest(readings: readonly Result<Reading>[]): Result<Reading> {
  const [first, ...others] = readings
    .filter(isSound)
    .flatMap((reading) => (reading.ok ? reading.value : []));
  if (!first) return readings[0];
  const keyOf = ({ puzzle }: Reading): string =>
    [puzzle.rows, puzzle.columns]
      .map((side) => JSON.stringify(side))
      .sort()
      .join();
  const rivals = others.filter((other) => keyOf(other) !== keyOf(first));
  return ok(rivals.length > 0 ? { ...first, rivals: [...(first.rivals ?? []), ...rivals] } : first);
}

/** Whether only solving can tell what was meant. */
export const isInDoubt = ({ candidates, rivals }: Reading): boolean =>
  Boolean(candidates ?? rivals);
