import type { Grid } from '../../puzzle/grid.ts';
import { type Line, linesOf } from '../../puzzle/line.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';
import { seededRandom } from '../../util/random.ts';
import { HittingSet } from '../milp/hitting-set.ts';
import { relaxedBoard, trial } from '../search/trial.ts';
import { conflictAmong } from './conflict.ts';

export interface Relaxation {
  /** With a grid: the fewest lines that must change. Without: some that contradict each other. */
  readonly lines: readonly Line[];
  /** A picture that meets all the other clues. */
  readonly grid?: Grid;
}

/**
 * Minimises the number of relaxed lines, with a 0-1 variable r for each line:
 *
 *     min Σ r   subject to   Σ r ≥ 1 over every set of lines that cannot all hold
 *
 * Such sets are too many to list, so they are added as needed: HiGHS proposes an optimum, and if
 * the other lines still contradict each other, a small set of them that does becomes a new row.
 */
export async function fewestRelaxed(puzzle: Puzzle, deadline: number): Promise<Relaxation> {
  const lines = linesOf(puzzle);
  const conflicts = new HittingSet();
  const random = seededRandom(1);
  let smallest: number[] = [...lines.keys()];

  const byLogic = (relaxed: number[]): boolean => !relaxedBoard(puzzle, relaxed).propagate();
  const bySearch = (relaxed: number[]): boolean =>
    trial(relaxedBoard(puzzle, relaxed), { deadline, conflicts: 200 }) === 'none';
  const addConflict = (relaxed: number[], isRefuted: (relaxed: number[]) => boolean): number[] => {
    const conflict = conflictAmong(lines.length, relaxed, isRefuted, random, deadline);
    conflicts.add(conflict);
    if (conflict.length < smallest.length) smallest = conflict;
    return conflict;
  };

  for (;;) {
    const relaxed = (await conflicts.least(deadline))?.sort((a, b) => a - b);
    if (!relaxed) break;
    const result = trial(relaxedBoard(puzzle, relaxed), { deadline });
    if (result === 'stopped') break;
    if (result !== 'none') return { lines: relaxed.map((line) => lines[line]), grid: result.grid };
    if (!byLogic(relaxed)) addConflict(relaxed, bySearch);
    // Conflicts that share no line each raise the bound, so find all there are before asking again.
    else {
      while (performance.now() < deadline && byLogic(relaxed)) {
        relaxed.push(...addConflict(relaxed, byLogic));
      }
    }
  }
  return { lines: smallest.length < lines.length ? smallest.map((line) => lines[line]) : [] };
}
