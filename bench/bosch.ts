/** Robert Bosch's formulation, as GLPK's example `pbn.mod` states it, solved on our HiGHS. */

import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createGrid } from '../src/puzzle/grid.ts';
import { type Clue, heightOf, type Puzzle, widthOf } from '../src/puzzle/puzzle.ts';
import { loadHighs } from '../src/solver/milp/highs.ts';
import { range } from '../src/util/numbers.ts';
import { assertSolution, type SolverTiming } from './other-solvers.ts';

/** Where Debian's `glpk-utils` puts it. */
const MODEL_PATH = '/usr/share/doc/glpk-utils/examples/pbn/pbn.mod';

export const isBoschInstalled = existsSync(MODEL_PATH);

/** Has `glpsol` expand the model for this puzzle, without solving it. */
function writeMps(puzzle: Puzzle): Buffer {
  const listBlocks = (clues: readonly Clue[]): string =>
    clues
      .flatMap((clue, i) => clue.map(({ length }, k) => `${i + 1} ${k + 1} ${length}`))
      .join('\n');
  const data = `data;
param m := ${heightOf(puzzle)};
param n := ${widthOf(puzzle)};
param row := ${listBlocks(puzzle.rows)};
param col := ${listBlocks(puzzle.columns)};
end;
`;
  const cwd = mkdtempSync(join(tmpdir(), 'nonogram-bosch-'));
  try {
    writeFileSync(join(cwd, 'puzzle.dat'), data);
    const args = [
      '--check',
      '--model',
      MODEL_PATH,
      '--data',
      'puzzle.dat',
      '--wfreemps',
      'out.mps',
    ];
    execFileSync('glpsol', args, { cwd });
    return readFileSync(join(cwd, 'out.mps'));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Times a solve and the uniqueness check. Writing and reading the model are not counted. */
export async function timeBosch(puzzle: Puzzle, timeoutMs: number): Promise<SolverTiming> {
  const highs = await loadHighs();
  const { optimal, infeasible } = highs.constants.modelStatus;
  return highs.withModel({ format: 'mps', data: writeMps(puzzle) }, (model) => {
    const width = widthOf(puzzle);
    const cells = range(width * heightOf(puzzle)).map((cell) =>
      model.getColByName(`z[${Math.floor(cell / width) + 1},${(cell % width) + 1}]`),
    );
    const startedAt = performance.now();
    const solve = (): number => {
      const secondsLeft = Math.max(0, startedAt + timeoutMs - performance.now()) / 1000;
      model.options.set({ output_flag: false, time_limit: secondsLeft });
      model.zeroAllClocks();
      return model.run().modelStatus;
    };
    if (solve() !== optimal) return { ms: timeoutMs, finished: false };

    const { colValue } = model.getSolution();
    const grid = createGrid(puzzle, (cell) => Math.round(colValue[cells[cell]]));
    assertSolution('Bosch’s model', puzzle, grid);
    const filled = cells.filter((_, cell) => grid.cells[cell] > 0);
    model.clearSolver();
    model.addRow(-Infinity, filled.length - 1, { indices: filled, values: filled.map(() => 1) });
    const status = solve();
    const finished = status === optimal || status === infeasible;
    return { ms: finished ? performance.now() - startedAt : timeoutMs, finished };
  });
}
