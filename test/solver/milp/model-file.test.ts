import { describe, expect, test } from 'vitest';
import { buildModel } from '../../../src/solver/milp/build-model.ts';
import { loadHighs } from '../../../src/solver/milp/highs.ts';
import { exportModel } from '../../../src/solver/milp/model-file.ts';
import { MODEL_FORMATS, MODEL_NAMES } from '../../../src/solver/milp/names.ts';
import { must, PAPER, PAPER_SOLUTION, read } from '../../support/puzzles.ts';

/** test/shared/other-solvers.test.ts gives the same files to GLPK and CBC. */

describe.each(MODEL_NAMES)('%s', (name) => {
  test.each(MODEL_FORMATS)('writes an %s file that HiGHS reads back and solves', async (format) => {
    const text = must(exportModel(read(PAPER), name, format));
    const { variables, constraints } = buildModel(read(PAPER), name).program.size;
    const highs = await loadHighs();
    highs.withModel({ format, data: text }, (model) => {
      expect(model.getDimensions()).toMatchObject({ numCols: variables, numRows: constraints });
      model.options.set({ output_flag: false });
      model.run();
      const x = (j) => model.getSolution().colValue[model.getColByName(`x_1_${j + 1}`)];
      const firstRow = Array.from({ length: 10 }, (_, j) => (x(j) > 0.5 ? '#' : '.')).join('');
      expect(firstRow).toBe(PAPER_SOLUTION[0]);
    });
  });

  test('names each constraint once, for a family that the legend explains', () => {
    const text =
      name === 'milp'
        ? 'rows: 1r 1b 1r; 2b columns: 1r; 1b; 2b; 0; 1r'
        : 'rows: 1 1; 2 columns: 1; 1; 2; 0 given: #???/????';
    const file = must(exportModel(read({ text }), name, 'lp'));
    const names = [...file.matchAll(/^ (\w+):/gm)].map(([, found]) => found).slice(1);
    expect(new Set(names).size).toBe(names.length);
    expect(names.filter((found) => !/^[a-z]+_[rc]\d+(_b\d+)?(_\d+)*$/.test(found))).toEqual([]);
    expect(new Set(names.map((found) => found.split('_')[0]))).toEqual(
      new Set([...file.matchAll(/^\\ ([a-z]+)_LINE/gm)].map(([, family]) => family)),
    );
  });
});
