/** Benchmarks of the MILP models on HiGHS, and of HiGHS against clause learning. */

import { derivePuzzle } from '../src/puzzle/grid.ts';
import type { Puzzle } from '../src/puzzle/puzzle.ts';
import { PROBE_BUDGET, probeCells } from '../src/solver/lines/probe.ts';
import { SolverGrid } from '../src/solver/lines/solver-grid.ts';
import { buildModel } from '../src/solver/milp/build-model.ts';
import type { SolutionEnumerator } from '../src/solver/milp/formulation.ts';
import { createHighsSearch, loadHighs } from '../src/solver/milp/highs.ts';
import { MODEL_NAMES } from '../src/solver/milp/names.ts';
import { buildTightModel } from '../src/solver/milp/tight-model.ts';
import { ModelVariables } from '../src/solver/milp/tight-variables.ts';
import { ClauseLearningSearch } from '../src/solver/search/clause-learning.ts';
import { solvePuzzle } from '../src/solver/solve.ts';
import { percentile } from '../src/util/numbers.ts';
import { isBoschInstalled, timeBosch } from './bosch.ts';
import type { CorpusFile } from './corpus.ts';
import { assertSolution, formatTimings, type SolverTiming } from './other-solvers.ts';
import { generateDrawing, generateNoise } from './pictures.ts';
import { formatSeconds, measureTime, printTable } from './report.ts';

const TIMEOUT_MS = 10_000;

/** Time to a first solution on HiGHS alone, with each model's variables × rows. */
export async function compareModels(entries: readonly CorpusFile[]): Promise<void> {
  const highs = await loadHighs();
  const rows: string[][] = [];
  for (const {
    name,
    puzzles: [puzzle],
  } of entries) {
    const cells = MODEL_NAMES.map((modelName) => {
      const model = buildModel(puzzle, modelName);
      const size = `${model.program.size.variables} × ${model.program.size.constraints}`;
      const startedAt = performance.now();
      const grid = createHighsSearch(highs, model, { deadline: startedAt + TIMEOUT_MS }).next();
      if (typeof grid === 'string') return `over ${TIMEOUT_MS / 1000} (${size})`;
      assertSolution('HiGHS', puzzle, grid);
      return `${formatSeconds(performance.now() - startedAt)} (${size})`;
    });
    rows.push([name, ...cells]);
  }
  printTable('The models on HiGHS', ['Puzzle', ...MODEL_NAMES], rows);
}

/**
 * Times whole solves on HiGHS alone, including the uniqueness check. The first round also pays for
 * compiling the WebAssembly, which the bot does as it starts.
 */
export async function timeMilp(entries: readonly CorpusFile[]): Promise<void> {
  await loadHighs();
  const timeTight = async (puzzle: Puzzle): Promise<SolverTiming> => {
    const deadline = performance.now() + TIMEOUT_MS;
    const { status, ms } = await solvePuzzle(puzzle, { method: 'milp', deadline });
    return { ms, finished: status !== 'timeout' && status !== 'solved' };
  };
  const rounds = {
    'Tight, cold': timeTight,
    'Tight, warm': timeTight,
    ...(isBoschInstalled && { Bosch: (puzzle: Puzzle) => timeBosch(puzzle, TIMEOUT_MS) }),
  };
  const rows: string[][] = [];
  for (const [name, time] of Object.entries(rounds)) {
    const runs: SolverTiming[] = [];
    for (const { puzzles } of entries) runs.push(await time(puzzles[0]));
    rows.push([name, ...runs.map((run) => formatTimings([run])), formatTimings(runs)]);
  }
  printTable('HiGHS alone', ['Model', ...entries.map(({ name }) => name), 'Total'], rows);
}

const BAND_MAX_VARIABLES = [250, 500, 750, 1000, 1500];
const SAMPLES_PER_BAND = 40;

/** Times both engines on generated puzzles after presolve, grouped by the variables that remain. */
export async function compareEngines(): Promise<void> {
  const highs = await loadHighs();
  const timeTwoSolutions = async (start: () => SolutionEnumerator): Promise<number> => {
    const { ms } = await measureTime(() => {
      const search = start();
      return [search.next(), search.next()];
    });
    return ms;
  };
  const bands = BAND_MAX_VARIABLES.map((maxVariables) => ({
    maxVariables,
    highsTimes: [] as number[],
    clauseTimes: [] as number[],
  }));
  for (
    let seed = 0;
    seed < 20_000 && bands.some(({ highsTimes }) => highsTimes.length < SAMPLES_PER_BAND);
    seed++
  ) {
    const side = 10 + (seed % 16);
    const solverGrid = new SolverGrid(
      derivePuzzle(
        seed % 3 === 0
          ? generateDrawing(side + 10, side + 10, seed)
          : generateNoise(side, side, 0.4, seed),
      ),
    );
    if (
      !solverGrid.propagate() ||
      !probeCells(solverGrid, PROBE_BUDGET) ||
      solverGrid.undecidedCount === 0
    )
      continue;
    const variables = new ModelVariables(solverGrid);
    const band = bands.find(({ maxVariables }) => variables.count <= maxVariables);
    if (!band || band.highsTimes.length === SAMPLES_PER_BAND) continue;
    const deadline = performance.now() + 1000;
    band.highsTimes.push(
      await timeTwoSolutions(() =>
        createHighsSearch(highs, buildTightModel(variables), { deadline }),
      ),
    );
    band.clauseTimes.push(
      await timeTwoSolutions(() => new ClauseLearningSearch(variables, { deadline: Infinity })),
    );
  }
  printTable(
    'The engines, by variables left',
    ['Up to', 'HiGHS median', 'HiGHS 95%', 'HiGHS longest', 'Clauses longest'],
    bands.map(({ maxVariables, highsTimes, clauseTimes }) => [
      maxVariables,
      ...[0.5, 0.95, 1].map((fraction) => formatSeconds(percentile(highsTimes, fraction))),
      formatSeconds(Math.max(...clauseTimes)),
    ]),
  );
}
