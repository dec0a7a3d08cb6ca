import type { Grid } from '../../puzzle/grid.ts';
import { type Line, listLines } from '../../puzzle/line.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';
import { createSeededRandom } from '../../util/random.ts';
import { HittingSetSolver } from '../milp/hitting-set.ts';
import { createRelaxedGrid, quickSolve } from '../search/quick-solve.ts';
import { findMinimalConflict } from './conflict.ts';

/** The limit on each search made while shrinking a set of contradictory lines. */
const MAX_REFUTATION_CONFLICTS = 200;

export interface LineRelaxation {
  /** With a grid: the fewest lines that must change. Without: some that contradict each other. */
  readonly lines: readonly Line[];
  /** A picture that meets all the other clues. */
  readonly grid?: Grid;
}

/**
 * Finds the fewest lines whose clues must be ignored (relaxed) for the puzzle to have a solution.
 * With a 0-1 variable r for each line, it solves:
 *
 *     min Σ r   subject to   Σ r ≥ 1 over every set of lines that cannot all hold
 *
 * There are too many such sets to list, so they are added lazily. HiGHS proposes an optimum, and if
 * the other lines still contradict each other, a small contradictory set of them becomes a new
 * constraint.
 */
export async function findMinimumRelaxation(
  puzzle: Puzzle,
  deadline: number,
): Promise<LineRelaxation> {
  const lines = listLines(puzzle);
  const conflicts = new HittingSetSolver();
  const random = createSeededRandom(1);
  let smallestConflict: number[] = [...lines.keys()];

  const isRefutedByLineLogic = (relaxed: number[]): boolean =>
    !createRelaxedGrid(puzzle, relaxed).propagate();
  const isRefutedBySearch = (relaxed: number[]): boolean =>
    quickSolve(createRelaxedGrid(puzzle, relaxed), {
      deadline,
      maxConflicts: MAX_REFUTATION_CONFLICTS,
    }) === 'none';
  const addConflict = (relaxed: number[], isRefuted: (relaxed: number[]) => boolean): number[] => {
    const conflict = findMinimalConflict(lines.length, relaxed, isRefuted, random, deadline);
    conflicts.addSet(conflict);
    if (conflict.length < smallestConflict.length) smallestConflict = conflict;
    return conflict;
  };

  for (;;) {
    const relaxed = (await conflicts.findMinimum(deadline))?.sort((a, b) => a - b);
    if (!relaxed) break;
    const result = quickSolve(createRelaxedGrid(puzzle, relaxed), { deadline });
    if (result === 'stopped') break;
    if (result !== 'none') return { lines: relaxed.map((line) => lines[line]), grid: result.grid };
    if (!isRefutedByLineLogic(relaxed)) addConflict(relaxed, isRefutedBySearch);
    // Disjoint conflicts each raise the lower bound, so find them all before calling HiGHS again.
    else {
      while (performance.now() < deadline && isRefutedByLineLogic(relaxed)) {
        relaxed.push(...addConflict(relaxed, isRefutedByLineLogic));
      }
    }
  }
  return {
    lines:
      smallestConflict.length < lines.length ? smallestConflict.map((line) => lines[line]) : [],
  };
}
