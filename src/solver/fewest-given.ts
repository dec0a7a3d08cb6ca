import { BLANK, type Grid } from '../puzzle/grid.ts';
import type { Mark, Puzzle } from '../puzzle/puzzle.ts';
import { maxBy } from '../util/numbers.ts';
import { seededRandom, shuffled } from '../util/random.ts';
import { HittingSet } from './milp/hitting-set.ts';
import { Rivals } from './search/rivals.ts';

/** Cells that make one solution the only one, when they are given with any that were before. */
export interface FewestGiven {
  readonly marks: readonly Mark[];
  /** It is proved that no fewer would. */
  readonly isLeast: boolean;
}

/**
 * A given cell rules out the rivals that differ there, so the fewest are the least set that hits
 * every rival. Rivals are too many to list: HiGHS hits those known so far, and any that its optimum
 * leaves become new rows. Each optimum is a lower bound, and each set that leaves no rival an upper
 * one. If the deadline comes before they meet, the best such set is the answer.
 */
export async function fewestGiven(
  puzzle: Puzzle,
  solution: Grid,
  deadline: number,
): Promise<FewestGiven> {
  const rivals = new Rivals(puzzle, solution, deadline);
  const known = new HittingSet();
  const random = seededRandom(1);
  const isFilled = (cell: number): number => Number(solution.cells[cell] !== BLANK);

  /** Learns of a rival that these cells leave, and gives the cell that is most use against it. */
  const lacking = (cells: readonly number[]): number | 'none' | 'stopped' => {
    const found = rivals.despite(cells);
    if (typeof found === 'string') return found;
    const rival = rivals.narrowed(found, random);
    known.add(rival);
    return maxBy(rival, (cell) => 2 * known.hitsOf(cell) + isFilled(cell));
  };
  const completed = (start: readonly number[]): number[] | undefined => {
    const cells = [...start];
    for (let next = lacking(cells); next !== 'none'; next = lacking(cells)) {
      if (next === 'stopped') return undefined;
      cells.push(next);
    }
    return cells;
  };
  const pruned = (cells: readonly number[]): readonly number[] =>
    cells.reduce((kept, cell) => {
      if (performance.now() > deadline) return kept;
      const others = kept.filter((other) => other !== cell);
      return known.isHitBy(others) && lacking(others) === 'none' ? others : kept;
    }, cells);

  const order = shuffled(rivals.open, random).sort((a, b) => isFilled(b) - isFilled(a));
  let best = pruned(rivals.finishing(order));
  let bound = 0;
  while (bound < best.length) {
    const optimum = await known.least(deadline);
    if (!optimum) break;
    bound = optimum.length;
    if (bound === best.length) break;
    const enough = completed(optimum);
    if (!enough) break;
    const lean = pruned(enough);
    if (lean.length < best.length) best = lean;
  }
  return {
    marks: best.toSorted((a, b) => a - b).map((cell) => ({ cell, value: solution.cells[cell] })),
    isLeast: bound === best.length,
  };
}
