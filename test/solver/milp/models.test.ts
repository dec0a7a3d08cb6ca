import { describe, expect, test } from 'vitest';
import { puzzleFrom } from '../../../src/puzzle/grid.ts';
import { checkMethod, METHODS, modelOf } from '../../../src/solver/method.ts';
import { exportModel } from '../../../src/solver/milp/formulate.ts';
import { highsSearch, loadHighs } from '../../../src/solver/milp/highs.ts';
import { paperModel } from '../../../src/solver/milp/paper-model.ts';
import { must, noise, PAPER, PAPER_SOLUTION, read } from '../../support/puzzles.ts';

describe.each(METHODS)('%s', (method) => {
  test.each(['lp', 'mps'])('writes an %s file that HiGHS reads back and solves', async (format) => {
    const text = must(await exportModel(read(PAPER), modelOf(method), format));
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
  expect(checkMethod(large, 'paper').error).toContain('500,000 constraints');
  expect(checkMethod(large, 'milp').error).toContain('500,000 constraints');
  expect(checkMethod(large, 'auto').ok).toBe(true);
});
