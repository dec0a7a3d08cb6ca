import type { Clue } from '../puzzle/puzzle.ts';
import { findPlacements } from './placements.ts';

/** What can be seen from a line's own clue and marks. It reveals nothing about the solution. */
export interface LineStatus {
  /** The marks leave no way to place the clue. */
  readonly isBroken: boolean;
  /** Per block: whether it is filled in, and has no other possible position. */
  readonly placed: readonly boolean[];
}

export function computeLineStatus(clue: Clue, values: readonly number[]): LineStatus {
  const starts = findPlacements(clue, values)?.starts;
  const placed = clue.map(({ length, colour }, k) => {
    if (starts?.[k].length !== 1) return false;
    const [start] = starts[k];
    return values.slice(start, start + length).every((value) => value === colour);
  });
  return { isBroken: !starts, placed };
}
