import { BLANK, type Grid } from '../puzzle/grid.ts';
import type { Mark, Puzzle } from '../puzzle/puzzle.ts';
import { maxBy } from '../util/numbers.ts';
import { createSeededRandom, toShuffled } from '../util/random.ts';
import { HittingSetSolver } from './milp/hitting-set.ts';
import { AlternativeFinder } from './search/alternative-finder.ts';

/** Cells to give, in addition to any already given, so that a chosen solution is the only one. */
export interface FewestGiven {
  readonly marks: readonly Mark[];
  /** Whether the number of cells is proved to be the minimum. */
  readonly isLeast: boolean;
}

/**
 * Solves an implicit hitting set problem. A given cell rules out every alternative solution that
 * differs from the chosen one in that cell, so the answer is a minimum hitting set of those
 * differences.
 *
 * There are too many alternatives to list. HiGHS finds a minimum hitting set of those known so far,
 * and any alternative that it misses becomes a new constraint. Each optimum is a lower bound, and
 * each set that leaves no alternative is an upper bound. If the deadline comes before the bounds
 * meet, the smallest set that leaves no alternative is returned.
 */
export async function findFewestGiven(
  puzzle: Puzzle,
  solution: Grid,
  deadline: number,
): Promise<FewestGiven> {
  const alternatives = new AlternativeFinder(puzzle, solution, deadline);
  const hittingSet = new HittingSetSolver();
  const random = createSeededRandom(1);
  const isFilled = (cell: number): number => Number(solution.cells[cell] !== BLANK);

  /**
   * Finds and records an alternative that these cells do not rule out, and returns the best cell to
   * give against it: the one in most known differences, preferring a filled cell.
   */
  const findNextCell = (cells: readonly number[]): number | 'none' | 'stopped' => {
    const found = alternatives.findAlternative(cells);
    if (typeof found === 'string') return found;
    const difference = alternatives.minimiseDifference(found, random);
    hittingSet.addSet(difference);
    return maxBy(difference, (cell) => 2 * hittingSet.countSetsWith(cell) + isFilled(cell));
  };
  const extendUntilUnique = (start: readonly number[]): number[] | undefined => {
    const cells = [...start];
    for (let next = findNextCell(cells); next !== 'none'; next = findNextCell(cells)) {
      if (next === 'stopped') return undefined;
      cells.push(next);
    }
    return cells;
  };
  const removeRedundant = (cells: readonly number[]): readonly number[] =>
    cells.reduce((kept, cell) => {
      if (performance.now() > deadline) return kept;
      const others = kept.filter((other) => other !== cell);
      return hittingSet.isHitBy(others) && findNextCell(others) === 'none' ? others : kept;
    }, cells);

  const order = toShuffled(alternatives.undecidedCells, random).sort(
    (a, b) => isFilled(b) - isFilled(a),
  );
  let best = removeRedundant(alternatives.pickCellsForLineLogic(order));
  let lowerBound = 0;
  while (lowerBound < best.length) {
    const optimum = await hittingSet.findMinimum(deadline);
    if (!optimum) break;
    lowerBound = optimum.length;
    if (lowerBound === best.length) break;
    const sufficient = extendUntilUnique(optimum);
    if (!sufficient) break;
    const reduced = removeRedundant(sufficient);
    if (reduced.length < best.length) best = reduced;
  }
  return {
    marks: best.toSorted((a, b) => a - b).map((cell) => ({ cell, value: solution.cells[cell] })),
    isLeast: lowerBound === best.length,
  };
}
