import type { Clue } from '../puzzle/puzzle.ts';
import { placementsOf } from './placements.ts';

/** What anyone could tell of a line from its own clue and marks. It gives no solution away. */
export interface LineStatus {
  /** The marks leave no way to place the clue. */
  readonly isBroken: boolean;
  /** For each block: it is filled in, and can be nowhere else. */
  readonly placed: readonly boolean[];
}

export function statusOf(clue: Clue, values: readonly number[]): LineStatus {
  const starts = placementsOf(clue, values)?.starts;
  const placed = clue.map(({ length, colour }, k) => {
    if (starts?.[k].length !== 1) return false;
    const [start] = starts[k];
    return values.slice(start, start + length).every((value) => value === colour);
  });
  return { isBroken: !starts, placed };
}
