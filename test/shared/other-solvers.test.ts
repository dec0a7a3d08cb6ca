import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildModel } from '../../src/solver/milp/build-model.ts';
import { loadHighs } from '../../src/solver/milp/highs.ts';
import { exportModel } from '../../src/solver/milp/model-file.ts';
import { MODEL_FORMATS, MODEL_NAMES } from '../../src/solver/milp/names.ts';
import { must, PAPER, PAPER_SOLUTION, read } from '../support/puzzles.ts';
import { scratchFolder } from '../support/scratch.ts';

/** Our model files in HiGHS, and in `glpsol` and `cbc` from Debian's glpk-utils and coinor-cbc. */

const run = (program, args) => execFileSync(program, args, { encoding: 'utf8', timeout: 60_000 });

/** Each returns the size that it read, and the variables at 1 in its optimum if there is one. */
const SOLVERS = {
  async HiGHS(path, format) {
    const highs = await loadHighs();
    return highs.withModel({ format, data: readFileSync(path) }, (model) => {
      model.options.set({ output_flag: false });
      const isOptimal = model.run().modelStatus === highs.constants.modelStatus.optimal;
      const { numRows, integrality } = model.getLp();
      const values = isOptimal ? [...model.getSolution().colValue] : undefined;
      return {
        constraints: numRows,
        integers: integrality.filter((type) => type === 1).length,
        ones: values?.flatMap((value, column) => (value > 0.99 ? model.getColName(column) : [])),
      };
    });
  },

  GLPK(path, format) {
    run('glpsol', [format === 'lp' ? '--lp' : '--freemps', path, '--output', `${path}.out`]);
    const report = readFileSync(`${path}.out`, 'utf8');
    const isOptimal = /Status: +INTEGER OPTIMAL/.test(report);
    return {
      constraints: Number(/Rows: +(\d+)/.exec(report)[1]),
      integers: Number(/integer, (\d+) binary/.exec(report)[1]),
      ones: isOptimal
        ? [...report.matchAll(/\d+ (\w+)\s+\* +1 /g)].map(([, name]) => name)
        : undefined,
    };
  },

  CBC(path) {
    const log = run('cbc', [
      path,
      'presolve',
      'off',
      'statistics',
      'solve',
      'printingOptions',
      'all',
      'solution',
      `${path}.out`,
    ]);
    expect(log).not.toMatch(/###|errors on input/);
    const report = readFileSync(`${path}.out`, 'utf8');
    return {
      constraints: Number(/Problem has (\d+) rows/.exec(log)[1]),
      integers: Number(/(\d+) of which binary/.exec(log)[1]),
      ones: report.startsWith('Optimal')
        ? [...report.matchAll(/\d+ (\w+) +1 /g)].map(([, name]) => name)
        : undefined,
    };
  },
};

const filledIn = (rows) =>
  rows.flatMap((row, i) =>
    [...row].flatMap((cell, j) => (cell === '#' ? `x_${i + 1}_${j + 1}` : [])),
  );

/** Each is a puzzle, the models that can hold it, and the cells at 1 if it has a solution. */
const CASES = {
  "the paper's example": [PAPER, ['milp'], filledIn(PAPER_SOLUTION)],
  // GLPK needs over a minute for either weaker model of the paper's example.
  'a small heart': [
    { rows: '1 1, 5, 5, 3, 1', columns: '2, 4, 4, 4, 2' },
    MODEL_NAMES,
    filledIn(['.#.#.', '#####', '#####', '.###.', '..#..']),
  ],
  'an empty grid': [{ text: 'rows: 0; 0 columns: 0; 0' }, MODEL_NAMES, []],
  'a given cell': [
    { text: 'rows: 1; 1 columns: 1; 1 given: ?#/??' },
    MODEL_NAMES,
    ['x_2_1'],
    ['x_1_2'],
  ],
  'only given cells': [{ text: 'rows: 1 columns: 1 given: #' }, MODEL_NAMES, [], ['x_1_1']],
  colours: [{ rows: '1r 1b', columns: '1r; 0; 1b' }, ['milp'], ['x_1_1_1', 'x_1_2_0', 'x_1_3_2']],
  'no solution': [{ rows: '2; 0; 0', columns: '1; 0; 1' }, ['milp']],
  'given cells that fit each line but not the whole': [
    { text: 'rows: 1; 1 columns: 1; 1 given: #?/?x' },
    ['milp'],
  ],
};

describe.each(Object.keys(SOLVERS))('%s', (solver) => {
  describe.each(MODEL_FORMATS)('reads from an .%s file', (format) => {
    test.each(Object.keys(CASES))('the integer program for %s', async (title) => {
      const [source, names, expected, given = []] = CASES[title];
      const puzzle = read(source);
      for (const name of names) {
        const path = join(scratchFolder(), `model.${format}`);
        writeFileSync(path, must(exportModel(puzzle, name, format)));
        const { constraints, integers, ones } = await SOLVERS[solver](path, format);
        // A file has at least one variable and one constraint, even if its model has none.
        const { size } = buildModel(puzzle, name).program;
        expect([integers, constraints], name).toEqual([size.variables || 1, size.constraints || 1]);
        // A given cell is a constant in the tight model.
        const cells = expected && [...expected, ...(name === 'milp' ? [] : given)].sort();
        expect(ones?.filter((one) => one.startsWith('x_')).sort(), name).toEqual(cells);
      }
    });
  });
});
