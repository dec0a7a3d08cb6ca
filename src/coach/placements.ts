import { UNKNOWN } from '../puzzle/grid.ts';
import type { Clue } from '../puzzle/puzzle.ts';
import { LineSolver, packClue } from '../solver/lines/line-solver.ts';

/** What all the ways of placing a clue on a partly marked line have in common. */
export interface Placements {
  /** Per block, the positions at which it can start. */
  readonly starts: readonly (readonly number[])[];
  /** Per cell, the values that some placement gives it. */
  readonly options: readonly Options[];
  /** Per cell, its value in every placement, or `UNKNOWN`. */
  readonly forced: readonly number[];
}

/** A set of values, one bit for each: bit 0 for blank, and then the colours. */
export type Options = number;

export const optionsFor = (mark: number): Options => (mark === UNKNOWN ? ~0 : 1 << mark);

/** The one value that is left, or `UNKNOWN`. */
export const soleValue = (options: Options): number =>
  options > 0 && (options & (options - 1)) === 0 ? 31 - Math.clz32(options) : UNKNOWN;

let spare: LineSolver | undefined;

/** Nothing if the marks leave no way to place the clue. */
export const placementsOf = (clue: Clue, marks: readonly number[]): Placements | undefined =>
  placementsWithin(clue, marks.map(optionsFor));

/** The placements that give each cell one of the values allowed there. */
export function placementsWithin(clue: Clue, allowed: readonly Options[]): Placements | undefined {
  const values = 1 + Math.max(1, ...clue.map(({ colour }) => colour));
  if (spare?.length !== allowed.length || spare.narrowed.length !== values * spare.words) {
    spare = new LineSolver(allowed.length, values);
  }
  const solver = spare;
  const wordOf = (value: number, p: number): number => value * solver.words + (p >> 5);
  const state = new Int32Array(solver.narrowed.length);
  allowed.forEach((options, p) => {
    for (let value = 0; value < values; value++) {
      state[wordOf(value, p)] |= ((options >> value) & 1) << p;
    }
  });
  if (!solver.solve(packClue(clue), state, 0)) return undefined;

  const positions = [...allowed.keys()];
  const options = positions.map((p) => {
    let left = 0;
    for (let value = 0; value < values; value++) {
      left |= ((solver.narrowed[wordOf(value, p)] >>> p) & 1) << value;
    }
    return left;
  });
  return {
    starts: clue.map((_, k) => positions.filter((p) => solver.canStart(k, p))),
    options,
    forced: options.map(soleValue),
  };
}

/** Every complete line that fits the clue and the marks; nothing if there are more than `most`. */
export function completionsOf(
  clue: Clue,
  marks: readonly number[],
  most: number,
): number[][] | undefined {
  const found: number[][] = [];
  const extend = (line: readonly number[]): void => {
    const forced = found.length <= most ? placementsOf(clue, line)?.forced : undefined;
    if (!forced) return;
    const open = forced.indexOf(UNKNOWN);
    if (open < 0) found.push([...forced]);
    else {
      for (const value of new Set([...clue.map(({ colour }) => colour), 0])) {
        extend(forced.with(open, value));
      }
    }
  };
  extend(marks);
  return found.length > most ? undefined : found;
}
