/** Benchmarks of the MILP models on HiGHS, and of HiGHS against clause learning. */

import { puzzleFrom } from '../src/puzzle/grid.ts';
import type { Puzzle } from '../src/puzzle/puzzle.ts';
import { sizeOf } from '../src/puzzle/puzzle.ts';
import { SolverGrid } from '../src/solver/lines/board.ts';
import { PROBE_BUDGET, probe } from '../src/solver/lines/probe.ts';
import { formulate } from '../src/solver/milp/formulate.ts';
import type { Enumerator, Formulation } from '../src/solver/milp/formulation.ts';
import { highsSearch, loadHighs } from '../src/solver/milp/highs.ts';
import { paperModel } from '../src/solver/milp/paper-model.ts';
import { tightModel } from '../src/solver/milp/tight-model.ts';
import { Variables } from '../src/solver/milp/tight-variables.ts';
import { ClauseSearch } from '../src/solver/search/clause-search.ts';
import { solve } from '../src/solver/solve.ts';
import { percentile } from '../src/util/numbers.ts';
import type { Entry } from './corpus.ts';
import { verify } from './peers.ts';
import { drawing, noise } from './pictures.ts';
import { seconds, table, timed } from './report.ts';

const TIMEOUT_MS = 10_000;

const MODELS: Record<string, (puzzle: Puzzle) => Formulation> = {
  Paper: (puzzle) => paperModel(puzzle),
  'Paper, aggregated': (puzzle) => paperModel(puzzle, true),
  Tight: (puzzle) => formulate(puzzle, 'milp'),
};

/** Time to a first solution on HiGHS alone, with each model's variables × rows. */
export async function compareModels(entries: readonly Entry[]): Promise<void> {
  const highs = await loadHighs();
  const rows: string[][] = [];
  for (const {
    name,
    puzzles: [puzzle],
  } of entries) {
    const cells = Object.values(MODELS).map((build) => {
      const model = build(puzzle);
      const size = `${model.program.names.length} × ${model.program.lower.length}`;
      const startedAt = performance.now();
      const grid = highsSearch(highs, model, { deadline: startedAt + TIMEOUT_MS }).next();
      if (typeof grid === 'string') return `over ${TIMEOUT_MS / 1000} (${size})`;
      verify('HiGHS', puzzle, grid);
      return `${seconds(performance.now() - startedAt)} (${size})`;
    });
    rows.push([name, ...cells]);
  }
  table('The models on HiGHS', ['Puzzle', ...Object.keys(MODELS)], rows);
}

/** Times a whole solve with the method `milp`, including the uniqueness check. */
export async function timeMilp(entries: readonly Entry[]): Promise<void> {
  await loadHighs();
  const rows: string[][] = [];
  for (const {
    name,
    puzzles: [puzzle],
  } of entries) {
    const { status, ms } = await solve(puzzle, {
      method: 'milp',
      deadline: performance.now() + TIMEOUT_MS,
    });
    rows.push([
      name,
      sizeOf(puzzle),
      seconds(ms) + (status === 'timeout' || status === 'solved' ? ' ✗' : ''),
    ]);
  }
  table('HiGHS alone', ['Puzzle', 'Size', 'milp'], rows);
}

const BAND_MAX_VARIABLES = [250, 500, 750, 1000, 1500];
const SAMPLES_PER_BAND = 40;

/** Times both engines on generated puzzles after presolve, grouped by the variables that remain. */
export async function compareEngines(): Promise<void> {
  const highs = await loadHighs();
  const timeTwoSolutions = async (start: () => Enumerator): Promise<number> => {
    const { ms } = await timed(() => {
      const search = start();
      return [search.next(), search.next()];
    });
    return ms;
  };
  const bands = BAND_MAX_VARIABLES.map((maxVariables) => ({
    maxVariables: maxVariables,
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
      puzzleFrom(
        seed % 3 === 0 ? drawing(side + 10, side + 10, seed) : noise(side, side, 0.4, seed),
      ),
    );
    if (!solverGrid.propagate() || !probe(solverGrid, PROBE_BUDGET) || solverGrid.open === 0)
      continue;
    const variables = new Variables(solverGrid);
    const band = bands.find(({ maxVariables }) => variables.count <= maxVariables);
    if (!band || band.highsTimes.length === SAMPLES_PER_BAND) continue;
    const deadline = performance.now() + 1000;
    band.highsTimes.push(
      await timeTwoSolutions(() => highsSearch(highs, tightModel(variables), { deadline })),
    );
    band.clauseTimes.push(
      await timeTwoSolutions(() => new ClauseSearch(variables, { deadline: Infinity })),
    );
  }
  table(
    'The engines, by variables left',
    ['Up to', 'HiGHS median', 'HiGHS 95%', 'HiGHS longest', 'Clauses longest'],
    bands.map(({ maxVariables, highsTimes, clauseTimes }) => [
      maxVariables,
      ...[0.5, 0.95, 1].map((fraction) => seconds(percentile(highsTimes, fraction))),
      seconds(Math.max(...clauseTimes)),
    ]),
  );
}
