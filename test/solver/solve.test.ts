import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gridText, puzzleFrom } from '../../src/puzzle/grid.ts';
import { admit } from '../../src/solver/admit.ts';
import { highsSearch, loadHighs } from '../../src/solver/highs.ts';
import { METHODS } from '../../src/solver/outcome.ts';
import { paperModel } from '../../src/solver/paper-model.ts';
import { solve } from '../../src/solver/solve.ts';
import { modelText } from '../../src/solver/whole-model.ts';
import {
  anyPuzzle,
  bruteForce,
  must,
  noise,
  PAPER,
  PAPER_SOLUTION,
  read,
} from '../support/puzzles.ts';

describe.each(METHODS)('%s', (method) => {
  test("solves the paper's example", async () => {
    const { status, solutions } = await solve(read(PAPER), { method });
    expect(status).toBe('unique');
    expect(solutions.map((grid) => gridText(grid))).toEqual([PAPER_SOLUTION]);
  });

  test('agrees with brute force on unique, ambiguous and impossible puzzles', async () => {
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(anyPuzzle(5), async (puzzle) => {
        const truth = bruteForce(puzzle);
        const { status, solutions } = await solve(puzzle, { method });
        seen.add(status);
        expect(status).toBe(['none', 'unique'][truth.length] ?? 'multiple');
        expect(new Set(solutions.map((grid) => `${grid.cells}`)).size).toBe(
          Math.min(2, truth.length),
        );
        for (const grid of solutions) expect(truth).toContainEqual(grid);
      }),
      { numRuns: 300 },
    );
    expect(seen).toEqual(new Set(['none', 'unique', 'multiple']));
  });

  test('stops at the first solution when asked to', async () => {
    const outcome = await solve(read({ rows: '1; 1', columns: '1; 1' }), { method, first: true });
    expect(outcome).toMatchObject({ status: 'solved', solutions: { length: 1 } });
  });

  test.each(['lp', 'mps'])('writes an %s file that HiGHS reads back and solves', async (format) => {
    const text = must(await modelText(read(PAPER), method, format));
    const highs = await loadHighs();
    const firstRow = highs.withModel(
      { format, data: format === 'lp' ? text : Buffer.from(text) },
      (model) => {
        model.options.set({ output_flag: false });
        model.run();
        const x = (j) => model.getSolution().colValue[model.getColByName(`x_1_${j + 1}`)];
        return Array.from({ length: 10 }, (_, j) => (x(j) > 0.5 ? '#' : '.')).join('');
      },
    );
    expect(firstRow).toBe(PAPER_SOLUTION[0]);
  });
});

test("an optimum of the paper's model with extra filled cells is no solution", async () => {
  const model = paperModel(read({ rows: '2; 0; 0', columns: '1; 0; 1' }));
  const highs = await loadHighs();
  expect(highsSearch(highs, { ...model, target: 3 }, { deadline: Infinity }).next()).toHaveProperty(
    'cells',
  );
  expect(
    highsSearch(highs, paperModel(read({ rows: '2; 0; 0', columns: '1; 0; 1' })), {
      deadline: Infinity,
    }).next(),
  ).toBe('none');
});

test('a model too large for memory is refused by name before it is built', () => {
  const large = puzzleFrom(noise(200, 200, 0.5, 1));
  expect(admit(large, 'paper').error).toContain('500,000 constraints');
  expect(admit(large, 'milp').error).toContain('500,000 constraints');
  expect(admit(large, 'auto').ok).toBe(true);
});
