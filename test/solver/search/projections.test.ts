import { expect, test } from 'vitest';
import { withGiven } from '../../../src/puzzle/given.ts';
import { marksIn, puzzleFrom, solves } from '../../../src/puzzle/grid.ts';
import { SolverGrid } from '../../../src/solver/lines/board.ts';
import { Variables } from '../../../src/solver/milp/tight-variables.ts';
import { Projections } from '../../../src/solver/search/projections.ts';
import { solve } from '../../../src/solver/solve.ts';
import { inks, noise } from '../../support/puzzles.ts';

test.each([1, 3])(
  'projections find solutions that keep the given cells, in %i colours',
  (colours) => {
    let found = 0;
    for (let seed = 0; seed < 30; seed++) {
      const picture = noise(14, 11, 0.3, seed, colours);
      const given = marksIn(picture).filter(({ cell }) => cell % 37 === seed);
      const puzzle = withGiven(puzzleFrom(picture, inks(colours)), given);
      const board = new SolverGrid(puzzle);
      board.propagate();
      if (board.open === 0) continue;
      const grid = new Projections(new Variables(board), (cell) => (cell % 7) / 7).run(
        3000,
        'roam',
      );
      if (!grid) continue;
      expect(solves(puzzle, grid)).toBe(true);
      found++;
    }
    expect(found).toBeGreaterThan(20);
  },
);

test('large noise at half density is solved', async () => {
  expect((await solve(puzzleFrom(noise(100, 100, 0.5, 2)))).status).toBe('multiple');
});
