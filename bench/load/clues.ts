import { makeText } from '../../src/formats/text.ts';
import { gridText, puzzleFrom } from '../../src/puzzle/grid.ts';
import { isLineSolvable } from '../../src/solver/lines/board.ts';
import { noise } from '../pictures.ts';

let seed = 0;

/** An easy puzzle and its answer. No two are alike, so the cache never helps. */
export function easyPuzzle(side = 15): { puzzle: string; answer: string } {
  for (;;) {
    const grid = noise(side, side, 0.65, seed++);
    const puzzle = puzzleFrom(grid);
    if (isLineSolvable(puzzle)) {
      return { puzzle: makeText(puzzle), answer: gridText(grid).join(' ') };
    }
  }
}

/** A puzzle that keeps the solver busy until its deadline. */
export function hardPuzzle(side = 100): { rows: string; columns: string } {
  const [rows, columns] = makeText(puzzleFrom(noise(side, side, 0.36, seed++))).split(' columns: ');
  return { rows, columns };
}
