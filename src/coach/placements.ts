/** Runs the line solver on a single line of plain marks, to find where its blocks can go. */

import { UNKNOWN } from '../puzzle/grid.ts';
import type { Clue } from '../puzzle/puzzle.ts';
import { LineSolver, packClue } from '../solver/lines/line-solver.ts';
import type { CellDomain } from '../solver/lines/solver-grid.ts';

/** What all the ways of placing a clue on a partly marked line have in common. */
export interface LinePlacements {
  /** Per block, the positions at which it can start. */
  readonly starts: readonly (readonly number[])[];
  /** Per cell, the values that some placement gives it. */
  readonly domains: readonly CellDomain[];
  /** Per cell, its value in every placement, or `UNKNOWN`. */
  readonly forced: readonly number[];
}

export const toDomain = (mark: number): CellDomain => (mark === UNKNOWN ? ~0 : 1 << mark);

/** The domain's only value, or `UNKNOWN` if it does not have exactly one. */
export const toDecidedValue = (domain: CellDomain): number =>
  domain > 0 && (domain & (domain - 1)) === 0 ? 31 - Math.clz32(domain) : UNKNOWN;

let cachedSolver: LineSolver | undefined;

/** Returns undefined if the marks leave no way to place the clue. */
export const findPlacements = (clue: Clue, marks: readonly number[]): LinePlacements | undefined =>
  findPlacementsWithin(clue, marks.map(toDomain));

/** Like `findPlacements`, but takes a domain of allowed values for each cell. */
export function findPlacementsWithin(
  clue: Clue,
  allowed: readonly CellDomain[],
): LinePlacements | undefined {
  const valueCount = 1 + Math.max(1, ...clue.map(({ colour }) => colour));
  if (
    cachedSolver?.length !== allowed.length ||
    cachedSolver.narrowed.length !== valueCount * cachedSolver.words
  ) {
    cachedSolver = new LineSolver(allowed.length, valueCount);
  }
  const solver = cachedSolver;
  const wordOf = (value: number, p: number): number => value * solver.words + (p >> 5);
  const state = new Int32Array(solver.narrowed.length);
  allowed.forEach((domain, p) => {
    for (let value = 0; value < valueCount; value++) {
      state[wordOf(value, p)] |= ((domain >> value) & 1) << p;
    }
  });
  if (!solver.solve(packClue(clue), state, 0)) return undefined;

  const positions = [...allowed.keys()];
  const domains = positions.map((p) => {
    let domain = 0;
    for (let value = 0; value < valueCount; value++) {
      domain |= ((solver.narrowed[wordOf(value, p)] >>> p) & 1) << value;
    }
    return domain;
  });
  return {
    starts: clue.map((_, k) => positions.filter((p) => solver.canStart(k, p))),
    domains,
    forced: domains.map(toDecidedValue),
  };
}

/** Lists every complete line that fits the clue and marks, or undefined if they exceed `limit`. */
export function listLineCompletions(
  clue: Clue,
  marks: readonly number[],
  limit: number,
): number[][] | undefined {
  const found: number[][] = [];
  const extend = (line: readonly number[]): void => {
    const forced = found.length <= limit ? findPlacements(clue, line)?.forced : undefined;
    if (!forced) return;
    const firstUnknown = forced.indexOf(UNKNOWN);
    if (firstUnknown < 0) found.push([...forced]);
    else {
      for (const value of new Set([...clue.map(({ colour }) => colour), 0])) {
        extend(forced.with(firstUnknown, value));
      }
    }
  };
  extend(marks);
  return found.length > limit ? undefined : found;
}
