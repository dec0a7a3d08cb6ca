import fc from 'fast-check';
import { expect, test } from 'vitest';
import { t } from '../../../src/i18n/translate.ts';
import { derivePuzzle } from '../../../src/puzzle/grid.ts';
import { countFilledCells } from '../../../src/puzzle/puzzle.ts';
import { compareModels } from '../../../src/solver/milp/comparison.ts';
import { describeModels } from '../../../src/solver/milp/comparison-text.ts';
import { loadHighs } from '../../../src/solver/milp/highs.ts';
import { runs } from '../../support/effort.ts';
import {
  anyGrid,
  gridOf,
  inEnglish,
  inks,
  noise,
  PAPER,
  PAPER_SOLUTION,
  read,
} from '../../support/puzzles.ts';

const compare = (puzzle, options = {}) => compareModels(puzzle, { deadline: Infinity, ...options });

test("the paper's example has the paper's bounds, and the tight relaxation is its picture", async () => {
  const comparison = await compare(read(PAPER));
  expect(inEnglish(describeModels(comparison))).toEqual([
    'Aggregated: 466 variables, 1,906 constraints, bound 46, 44 fractional cells.',
    'Paper: 466 variables, 2,416 constraints, bound 47.41, 60 fractional cells.',
    'Tight: 176 variables, 642 constraints, bound 70, 0 fractional cells.',
  ]);
  expect(comparison.models[2].relaxation.cells.flat()).toEqual(gridOf(PAPER_SOLUTION).cells);
});

test('two solutions are shown as their blend, where a vertex would show one of them', async () => {
  const { models } = await compare(read({ rows: '1; 1', columns: '1; 1' }));
  for (const { relaxation } of models)
    expect(relaxation.cells.flat()).toEqual(Array(4).fill(expect.closeTo(0.5, 1)));
});

test('each model is at least as strong as the one before it', async () => {
  await fc.assert(
    fc.asyncProperty(anyGrid(6), async (grid) => {
      const puzzle = derivePuzzle(grid);
      const bounds = (await compare(puzzle)).models.map(({ relaxation }) => relaxation.bound);
      expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
      expect(bounds[2]).toBe(countFilledCells(puzzle.rows));
    }),
    runs(100),
  );
});

test.each([1, 2])('presolve hides no fractional cell, in %i colours', async (colours) => {
  const highs = await loadHighs();
  const countWithoutPresolve = (data) =>
    highs.withModel({ format: 'lp', data }, (model) => {
      model.clearIntegrality();
      model.options.set({
        output_flag: false,
        solver: 'ipm',
        presolve: 'off',
        run_crossover: 'off',
      });
      model.run();
      const cells = [...model.getSolution().colValue].flatMap((value, column) =>
        Math.abs(value - 0.5) < 0.4999 ? (/^x_\d+_\d+/.exec(model.getColName(column)) ?? []) : [],
      );
      return new Set(cells).size;
    });
  await fc.assert(
    fc.asyncProperty(anyGrid(7, colours), async (grid) => {
      const { models } = await compare(derivePuzzle(grid, inks(colours)), { maxFileBytes: 1e6 });
      for (const { file, relaxation } of models.filter(({ size }) => size))
        expect(relaxation.fractionalCells).toBe(countWithoutPresolve(file));
    }),
    runs(100),
  );
});

test('the example is a constraint of the tight model', async () => {
  const { example, models } = await compare(read({ rows: '0; 2', columns: '0; 1; 1' }), {
    maxFileBytes: 1e6,
  });
  expect(example).toEqual({
    formula: 'S_r2_1_1 ≤ x_2_1',
    line: { axis: 'row', index: 1 },
    block: 0,
    position: 0,
  });
  expect(models[2].file).toContain(' inside_r2_b1_1: S_r2_1_1 - x_2_1 <= 0\n');
  expect((await compare(read({ rows: '1', columns: '1' }))).example.formula).toBe('1 ≤ x_1_1');
});

test.each([
  [
    'colour',
    read({ rows: '1r 1b', columns: '1r; 1b' }),
    /^Aggregated, Paper: .* one colour, and this puzzle has 2\.\nTight: .*bound 2/,
  ],
  [
    'a clue that is too long',
    read({ rows: '4; 1', columns: '1; 1' }),
    /^Aggregated, Paper, Tight: Row 1 \(4\) needs 4 cells but has 2\.$/,
  ],
  [
    'no solution',
    read({ rows: '2; 0; 0', columns: '1; 0; 1' }),
    /Tight: 14 variables, 48 constraints\. Even its relaxation has no solution/,
  ],
  [
    'its size',
    derivePuzzle(noise(200, 200, 0.5, 1)),
    /Tight: .* would pass the limit of 500,000 constraints\.$/,
  ],
])('a model that is left out for %s says why', async (_, puzzle, expected) => {
  expect(inEnglish(describeModels(await compare(puzzle))).join('\n')).toMatch(expected);
});

test('with no time left, each model still has its size', async () => {
  const { models } = await compare(read(PAPER), { deadline: 0 });
  expect(models.map(({ size, message }) => [size.variables, t(message)])).toEqual(
    [466, 466, 176].map((variables) => [variables, 'Its relaxation was not solved in time.']),
  );
});
