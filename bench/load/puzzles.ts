import { formatTypedClues } from '../../src/formats/typed/text.ts';
import { derivePuzzle, formatGridRows } from '../../src/puzzle/grid.ts';
import { isLineSolvable } from '../../src/solver/lines/solver-grid.ts';
import { generateNoise } from '../pictures.ts';

let seed = 0;

/** An easy puzzle and its answer. No two are alike, so the cache never helps. */
export function makeEasyPuzzle(side = 15): { puzzle: string; answer: string } {
  for (;;) {
    const grid = generateNoise(side, side, 0.65, seed++);
    const puzzle = derivePuzzle(grid);
    if (isLineSolvable(puzzle)) {
      return { puzzle: formatTypedClues(puzzle), answer: formatGridRows(grid).join(' ') };
    }
  }
}

/** A puzzle that keeps the solver busy until its deadline. */
export function makeHardPuzzle(side = 100): { rows: string; columns: string } {
  const [rows, columns] = formatTypedClues(
    derivePuzzle(generateNoise(side, side, 0.36, seed++)),
  ).split(' columns: ');
  return { rows, columns };
}
