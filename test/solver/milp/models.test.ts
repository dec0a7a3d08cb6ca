import fc from 'fast-check';
import { expect, test } from 'vitest';
import { derivePuzzle } from '../../../src/puzzle/grid.ts';
import { findClueErrors } from '../../../src/solver/lines/clue-check.ts';
import { checkMethodSupports } from '../../../src/solver/method.ts';
import { buildModel } from '../../../src/solver/milp/build-model.ts';
import {
  createHighsSearch,
  loadHighs,
  roundToAssignment,
  solveProgram,
} from '../../../src/solver/milp/highs.ts';
import { TRUE } from '../../../src/solver/milp/literal.ts';
import { solvePuzzle } from '../../../src/solver/solve.ts';
import { runs } from '../../support/effort.ts';
import {
  anyPuzzle,
  anyWithGiven,
  bruteForce,
  errorOf,
  noise,
  PAPER,
  read,
} from '../../support/puzzles.ts';

test("an optimum of the paper's model with extra filled cells is no solution", async () => {
  const build = () => buildModel(read({ rows: '2; 0; 0', columns: '1; 0; 1' }), 'paper');
  const highs = await loadHighs();
  expect(
    createHighsSearch(highs, { ...build(), targetCost: 3 }, { deadline: Infinity }).next(),
  ).toHaveProperty('cells');
  expect(createHighsSearch(highs, build(), { deadline: Infinity }).next()).toBe('none');
});

test('a model too large for memory is refused by name before it is built', () => {
  const large = derivePuzzle(noise(200, 200, 0.5, 1));
  for (const method of ['aggregated', 'paper', 'milp'])
    expect(errorOf(checkMethodSupports(large, method))).toContain(
      `${method} model would pass the limit of 500,000 constraints`,
    );
  for (const method of ['auto', 'milp-first'])
    expect(checkMethodSupports(large, method).ok).toBe(true);
});

test.each([1, 3])(
  'without its redundant parts, the tight model has the same solutions in %i colours',
  async (colours) => {
    const highs = await loadHighs();
    fc.assert(
      fc.property(fc.oneof(anyPuzzle(5, colours), anyWithGiven(5, colours)), (puzzle) => {
        fc.pre(findClueErrors(puzzle).length === 0);
        const model = buildModel(puzzle, 'milp');
        const options = { deadline: Infinity, omitted: model.redundantParts };
        const found = [];
        for (;;) {
          const { optimum } = solveProgram(highs, model.program, options);
          if (optimum === 'none') break;
          found.push(model.decode(roundToAssignment(optimum)));
          model.program.addAtMost([TRUE], model.blockingClause(found.at(-1)));
        }
        const sorted = (grids) => grids.map(({ cells }) => `${cells}`).sort();
        expect(sorted(found)).toEqual(sorted(bruteForce(puzzle)));
      }),
      runs(200),
    );
  },
);

test('a solve gives the size of the model that HiGHS ran, without the uniqueness constraint', async () => {
  const modelOf = async (method) => (await solvePuzzle(read(PAPER), { method })).model;
  expect(await modelOf('auto')).toBeUndefined();
  expect(await modelOf('milp')).toEqual({
    method: 'milp',
    variables: 176,
    constraints: 642,
    nodes: 0,
  });
  expect(await modelOf('paper')).toMatchObject({
    method: 'paper',
    variables: 466,
    constraints: 2416,
  });
  expect(await modelOf('aggregated')).toMatchObject({ method: 'aggregated', constraints: 1906 });
});

test('what presolve cannot settle goes on to branch and bound, whose nodes are counted', async () => {
  const { status, model } = await solvePuzzle(derivePuzzle(noise(12, 12, 0.25, 1)), {
    method: 'milp',
  });
  expect(status).toBe('multiple');
  expect(model.nodes).toBeGreaterThan(0);
});
