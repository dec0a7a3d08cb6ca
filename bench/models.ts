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

const CAP_MS = 10_000;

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
      const began = performance.now();
      const grid = highsSearch(highs, model, { deadline: began + CAP_MS }).next();
      if (typeof grid === 'string') return `over ${CAP_MS / 1000} (${size})`;
      verify('HiGHS', puzzle, grid);
      return `${seconds(performance.now() - began)} (${size})`;
    });
    rows.push([name, ...cells]);
  }
  table('The models on HiGHS', ['Puzzle', ...Object.keys(MODELS)], rows);
}

/** The method `milp` from start to end, uniqueness included. */
export async function timeMilp(entries: readonly Entry[]): Promise<void> {
  await loadHighs();
  const rows: string[][] = [];
  for (const {
    name,
    puzzles: [puzzle],
  } of entries) {
    const { status, ms } = await solve(puzzle, {
      method: 'milp',
      deadline: performance.now() + CAP_MS,
    });
    rows.push([
      name,
      sizeOf(puzzle),
      seconds(ms) + (status === 'timeout' || status === 'solved' ? ' ✗' : ''),
    ]);
  }
  table('HiGHS alone', ['Puzzle', 'Size', 'milp'], rows);
}

const BANDS = [250, 500, 750, 1000, 1500];
const SAMPLES = 40;

/** Both engines on what presolve leaves of generated puzzles, by the number of variables left. */
export async function compareEngines(): Promise<void> {
  const highs = await loadHighs();
  const settle = async (start: () => Enumerator): Promise<number> => {
    const { ms } = await timed(() => {
      const search = start();
      return [search.next(), search.next()];
    });
    return ms;
  };
  const bands = BANDS.map((most) => ({ most, onHighs: [] as number[], onClauses: [] as number[] }));
  for (
    let seed = 0;
    seed < 20_000 && bands.some(({ onHighs }) => onHighs.length < SAMPLES);
    seed++
  ) {
    const side = 10 + (seed % 16);
    const board = new SolverGrid(
      puzzleFrom(
        seed % 3 === 0 ? drawing(side + 10, side + 10, seed) : noise(side, side, 0.4, seed),
      ),
    );
    if (!board.propagate() || !probe(board, PROBE_BUDGET) || board.open === 0) continue;
    const variables = new Variables(board);
    const band = bands.find(({ most }) => variables.count <= most);
    if (!band || band.onHighs.length === SAMPLES) continue;
    const deadline = performance.now() + 1000;
    band.onHighs.push(await settle(() => highsSearch(highs, tightModel(variables), { deadline })));
    band.onClauses.push(await settle(() => new ClauseSearch(variables, { deadline: Infinity })));
  }
  table(
    'The engines, by variables left',
    ['Up to', 'HiGHS median', 'HiGHS 95%', 'HiGHS longest', 'Clauses longest'],
    bands.map(({ most, onHighs, onClauses }) => [
      most,
      ...[0.5, 0.95, 1].map((share) => seconds(percentile(onHighs, share))),
      seconds(Math.max(...onClauses)),
    ]),
  );
}
