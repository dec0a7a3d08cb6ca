/**
 * The solver benchmarks, whose method is described in docs/benchmarks.md.
 *
 * Usage: `npm run bench -- [--cap SECONDS] [--only PART,...] FOLDER...`
 */

import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { loadCatalogue, unpackPuzzle } from '../src/catalogue/catalogue.ts';
import { derivePuzzle, type Grid } from '../src/puzzle/grid.ts';
import {
  formatPuzzleSize,
  heightOf,
  isColoured,
  longerSideOf,
  type Puzzle,
  widthOf,
} from '../src/puzzle/puzzle.ts';
import { PROBE_BUDGET, probeCells } from '../src/solver/lines/probe.ts';
import { isLineSolvable, SolverGrid } from '../src/solver/lines/solver-grid.ts';
import { solvePuzzle } from '../src/solver/solve.ts';
import { percentile } from '../src/util/numbers.ts';
import { type CorpusFile, loadCorpus } from './corpus.ts';
import { compareMilpFirst } from './milp-first.ts';
import { compareEngines, compareModels, timeMilp } from './models.ts';
import {
  type BenchmarkedSolver,
  formatTimings,
  OTHER_SOLVERS,
  type SolverRunOptions,
  type SolverTiming,
} from './other-solvers.ts';
import { createPalette, generateDrawing, generateNoise } from './pictures.ts';
import { formatSeconds, measureTime, printMachine, printTable } from './report.ts';
import { measureSlowestSolves } from './tail.ts';

/** The fraction of a generated hard puzzle's cells that are filled. */
const DENSITY = 0.27;
const EXAMPLE = 'assets/examples/paper.non';
/** From a file of many puzzles, the solvers are compared on every tenth, with a shorter timeout. */
const BATCH = { every: 10, timeoutMs: 5000 };

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { cap: { type: 'string', default: '30' }, only: { type: 'string' } },
});
const timeoutMs = 1000 * Number(flags.cap);

/**
 * A quick solve is repeated and the second time counts, so that the code is warm. `solvePuzzle`
 * verifies its own solutions.
 */
const ourSolver: BenchmarkedSolver = {
  name: 'Ours',
  async run(puzzle, options) {
    const runOnce = async (): Promise<SolverTiming> => {
      const { status, ms } = await solvePuzzle(puzzle, {
        first: options.first,
        deadline: performance.now() + options.timeoutMs,
      });
      return { ms, finished: status !== 'timeout' && (options.first || status !== 'solved') };
    };
    const cold = await runOnce();
    return cold.ms < 1000 && !options.first ? runOnce() : cold;
  },
};

async function runAll(
  solver: BenchmarkedSolver,
  puzzles: readonly Puzzle[],
  options: SolverRunOptions,
): Promise<SolverTiming[]> {
  const runs: SolverTiming[] = [];
  for (const puzzle of puzzles) {
    const run = await solver.run(puzzle, options);
    if (run) runs.push(run);
  }
  return runs;
}

async function compareSolvers(title: string, entries: readonly CorpusFile[]): Promise<void> {
  const solvers = [ourSolver, ...OTHER_SOLVERS];
  const rows: string[][] = [];
  const totals = solvers.map((): SolverTiming[] => []);
  for (const { name, puzzles } of entries) {
    const isBatch = puzzles.length > 1;
    const options: SolverRunOptions = isBatch
      ? { first: true, timeoutMs: BATCH.timeoutMs }
      : { first: false, timeoutMs };
    const sample = puzzles.filter((_, i) => !isBatch || i % BATCH.every === 0);
    const row = [isBatch ? `${name}, every tenth` : name, formatPuzzleSize(puzzles[0])];
    for (const [i, solver] of solvers.entries()) {
      const runs = await runAll(solver, sample, options);
      totals[i].push(...runs);
      row.push(formatTimings(runs));
    }
    rows.push(row);
    if (!isBatch) continue;
    const whole = formatTimings(await runAll(ourSolver, puzzles, { first: true, timeoutMs }));
    rows.push([`${name}, all ${puzzles.length}`, row[1], whole, ...OTHER_SOLVERS.map(() => '')]);
  }
  if (entries.length > 1) rows.push(['Total', '', ...totals.map(formatTimings)]);
  printTable(title, ['Puzzle', 'Size', ...solvers.map(({ name }) => name)], rows);
}

/** For each size, the first seeds whose puzzles still have most cells undecided after presolve. */
function generateHardPuzzles(
  draw: (width: number, height: number, seed: number) => Grid,
  colours: number,
  sizes: number[][],
  countPerSize: number,
): CorpusFile[] {
  return sizes.flatMap(([width, height]) => {
    const entries: CorpusFile[] = [];
    for (let seed = 1; entries.length < countPerSize; seed++) {
      const puzzle = derivePuzzle(draw(width, height, seed), createPalette(colours));
      const solverGrid = new SolverGrid(puzzle);
      solverGrid.propagate();
      probeCells(solverGrid, PROBE_BUDGET);
      if (solverGrid.undecidedCount > solverGrid.domains.length / 2) {
        entries.push({
          name: `seed ${seed}${colours > 1 ? `, ${colours} colours` : ''}`,
          puzzles: [puzzle],
        });
      }
    }
    return entries;
  });
}

const generateHardDrawings = (): CorpusFile[] =>
  generateHardPuzzles(
    (width, height, seed) => generateDrawing(width, height, seed, DENSITY),
    1,
    [
      [40, 40],
      [60, 60],
      [80, 50],
      [100, 60],
    ],
    3,
  );

/** Presolve solves most colour drawings, so these are sparse noise instead. */
const generateHardColourPuzzles = (): CorpusFile[] =>
  [2, 3, 5].flatMap((colours) =>
    generateHardPuzzles(
      (width, height, seed) => generateNoise(width, height, DENSITY, seed, colours),
      colours,
      [
        [20, 20],
        [25, 25],
        [30, 30],
      ],
      1,
    ),
  );

async function measureScaling(): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const side of [25, 50, 100, 175, 250]) {
    let puzzle = derivePuzzle(generateNoise(side, side, 0.8, 0));
    for (let seed = 1; !isLineSolvable(puzzle); seed++) {
      puzzle = derivePuzzle(generateNoise(side, side, 0.8 + seed / 200, seed));
    }
    const solverGrid = new SolverGrid(puzzle);
    solverGrid.propagate();
    const times: number[] = [];
    for (let run = 0; run < 9; run++) times.push((await solvePuzzle(puzzle)).ms);
    const ms = percentile(times, 0.5);
    const blocks = [...puzzle.rows, ...puzzle.columns].flat().length / (2 * side);
    rows.push([
      formatPuzzleSize(puzzle),
      ms.toFixed(1),
      solverGrid.linesExamined,
      ((1e6 * ms) / (solverGrid.linesExamined * blocks * side)).toFixed(1),
    ]);
  }
  printTable(
    'Line-solvable noise',
    ['Size', 'ms', 'Lines examined', 'ns per line × block × cell'],
    rows,
  );
}

async function timeWholeProcess(): Promise<void> {
  const rows: string[][] = [];
  for (const args of [
    ['--eval', '0'],
    ['dist/nonogram.cjs', 'solve', EXAMPLE],
  ]) {
    const times: number[] = [];
    for (let run = 0; run < 21; run++) {
      times.push((await measureTime(() => spawnSync(process.execPath, args, { env: {} }))).ms);
    }
    rows.push([`\`node ${args.join(' ')}\``, formatSeconds(percentile(times, 0.5))]);
  }
  printTable('A whole process, median of 21', ['Command', 'Seconds'], rows);
}

const suitsPaperModel = ({ puzzles: [puzzle, ...others] }: CorpusFile): boolean =>
  others.length === 0 && !isColoured(puzzle) && widthOf(puzzle) * heightOf(puzzle) <= 400;

/** The catalogue, and each folder with its puzzles up to 35×35 apart from its larger ones. */
function listMilpFirstSets(): Record<string, Puzzle[]> {
  const sets = folders.flatMap((folder) => {
    const puzzles = loadCorpus(folder).flatMap((file) =>
      file.puzzles.filter((_, i) => i % BATCH.every === 0),
    );
    return [
      [`${basename(folder)}, up to 35×35`, puzzles.filter((puzzle) => longerSideOf(puzzle) <= 35)],
      [`${basename(folder)}, larger`, puzzles.filter((puzzle) => longerSideOf(puzzle) > 35)],
    ] as const;
  });
  return {
    Catalogue: loadCatalogue().map(unpackPuzzle),
    ...Object.fromEntries(sets.filter(([, puzzles]) => puzzles.length > 0)),
  };
}

const PARTS: Record<string, () => Promise<void>> = {
  async folders() {
    for (const folder of folders) await compareSolvers(basename(folder), loadCorpus(folder));
  },
  drawings: () => compareSolvers('Generated drawings', generateHardDrawings()),
  colour: () => compareSolvers('Generated colour puzzles', generateHardColourPuzzles()),
  tail: measureSlowestSolves,
  scaling: measureScaling,
  process: timeWholeProcess,
  async memory() {
    console.log(
      `\nPeak memory of this process so far: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
    );
  },
  engines: compareEngines,
  milp: () => timeMilp(folders.flatMap(loadCorpus).filter(({ name }) => name.startsWith('webpbn'))),
  'milp-first': () => compareMilpFirst(listMilpFirstSets(), timeoutMs),
  models: () => compareModels([EXAMPLE, ...folders].flatMap(loadCorpus).filter(suitsPaperModel)),
};

printMachine();
for (const [name, run] of Object.entries(PARTS)) {
  if (flags.only?.split(',').includes(name) ?? true) await run();
}
