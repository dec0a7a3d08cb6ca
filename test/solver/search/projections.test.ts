import { expect, test } from 'vitest';
import { withGivenCells } from '../../../src/puzzle/given.ts';
import { derivePuzzle, gridToMarks, isSolvedBy } from '../../../src/puzzle/grid.ts';
import { SolverGrid } from '../../../src/solver/lines/solver-grid.ts';
import { ModelVariables } from '../../../src/solver/milp/tight-variables.ts';
import { DifferenceMap } from '../../../src/solver/search/difference-map.ts';
import { solvePuzzle } from '../../../src/solver/solve.ts';
import { inks, noise } from '../../support/puzzles.ts';

test.each([1, 3])(
  'projections find solutions that keep the given cells, in %i colours',
  (colours) => {
    let found = 0;
    for (let seed = 0; seed < 30; seed++) {
      const picture = noise(14, 11, 0.3, seed, colours);
      const given = gridToMarks(picture).filter(({ cell }) => cell % 37 === seed);
      const puzzle = withGivenCells(derivePuzzle(picture, inks(colours)), given);
      const board = new SolverGrid(puzzle);
      board.propagate();
      if (board.undecidedCount === 0) continue;
      const grid = new DifferenceMap(new ModelVariables(board), (cell) => (cell % 7) / 7).run(
        3000,
        'explore',
      );
      if (!grid) continue;
      expect(isSolvedBy(puzzle, grid)).toBe(true);
      found++;
    }
    expect(found).toBeGreaterThan(20);
  },
);

test('large noise at half density is solved', async () => {
  expect((await solvePuzzle(derivePuzzle(noise(100, 100, 0.5, 2)))).status).toBe('multiple');
});
