import type { Grid } from '../../puzzle/grid.ts';
import { type Line, linesOf } from '../../puzzle/line.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';
import { seededRandom } from '../../util/random.ts';
import { HittingSet } from '../milp/hitting-set.ts';
import { relaxedBoard, trial } from '../search/trial.ts';
import { conflictAmong } from './conflict.ts';

/** The limit on each search made while shrinking a set of contradictory lines. */
const MAX_REFUTATION_CONFLICTS = 200;

export interface Relaxation {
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
export async function fewestRelaxed(puzzle: Puzzle, deadline: number): Promise<Relaxation> {
  const lines = linesOf(puzzle);
  const conflicts = new HittingSet();
  const random = seededRandom(1);
  let smallestConflict: number[] = [...lines.keys()];

  const isRefutedByLineLogic = (relaxed: number[]): boolean =>
    !relaxedBoard(puzzle, relaxed).propagate();
  const isRefutedBySearch = (relaxed: number[]): boolean =>
    trial(relaxedBoard(puzzle, relaxed), { deadline, conflicts: MAX_REFUTATION_CONFLICTS }) ===
    'none';
  const addConflict = (relaxed: number[], isRefuted: (relaxed: number[]) => boolean): number[] => {
    const conflict = conflictAmong(lines.length, relaxed, isRefuted, random, deadline);
    conflicts.add(conflict);
    if (conflict.length < smallestConflict.length) smallestConflict = conflict;
    return conflict;
  };

  for (;;) {
    const relaxed = (await conflicts.least(deadline))?.sort((a, b) => a - b);
    if (!relaxed) break;
    const result = trial(relaxedBoard(puzzle, relaxed), { deadline });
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
