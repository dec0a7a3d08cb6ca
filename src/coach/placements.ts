import { UNKNOWN } from '../puzzle/grid.ts';
import type { Clue } from '../puzzle/puzzle.ts';
import { LineSolver, packClue } from '../solver/lines/line-solver.ts';

/** What all the ways of placing a clue on a partly marked line have in common. */
export interface Placements {
  /** Per block, the positions at which it can start. */
  readonly starts: readonly (readonly number[])[];
  /** Per cell, its value in every placement, or `UNKNOWN`. */
  readonly forced: readonly number[];
}

let spare: LineSolver | undefined;

/** Nothing if the marks leave no way to place the clue. */
export function placementsOf(clue: Clue, marks: readonly number[]): Placements | undefined {
  const values = 1 + Math.max(1, ...marks, ...clue.map(({ colour }) => colour));
  if (spare?.length !== marks.length || spare.narrowed.length !== values * spare.words) {
    spare = new LineSolver(marks.length, values);
  }
  const solver = spare;
  const wordOf = (value: number, p: number): number => value * solver.words + (p >> 5);
  const state = new Int32Array(solver.narrowed.length);
  marks.forEach((mark, p) => {
    for (let value = 0; value < values; value++) {
      if (mark === UNKNOWN || mark === value) state[wordOf(value, p)] |= 1 << p;
    }
  });
  if (!solver.solve(packClue(clue), state, 0)) return undefined;

  const positions = [...marks.keys()];
  const everyValue = [...Array(values).keys()];
  return {
    starts: clue.map((_, k) => positions.filter((p) => solver.canStart(k, p))),
    forced: positions.map((p) => {
      const possible = everyValue.filter((value) => (solver.narrowed[wordOf(value, p)] >>> p) & 1);
      return possible.length === 1 ? possible[0] : UNKNOWN;
    }),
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
