/**
 * The solver benchmarks, whose method is described in docs/benchmarks.md.
 *
 * Usage: `npm run bench -- [--cap SECONDS] [--only PART,...] FOLDER...`
 */

import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { type Grid, puzzleFrom } from '../src/puzzle/grid.ts';
import { heightOf, isColoured, type Puzzle, sizeOf, widthOf } from '../src/puzzle/puzzle.ts';
import { isLineSolvable, SolverGrid } from '../src/solver/lines/board.ts';
import { PROBE_BUDGET, probe } from '../src/solver/lines/probe.ts';
import { solve } from '../src/solver/solve.ts';
import { percentile, sum } from '../src/util/numbers.ts';
import { type Entry, load } from './corpus.ts';
import { compareEngines, compareModels, timeMilp } from './models.ts';
import { PEERS, type Run, type Solver, type Terms } from './peers.ts';
import { drawing, inks, noise } from './pictures.ts';
import { machine, seconds, table, timed } from './report.ts';
import { tail } from './tail.ts';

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
const ourSolver: Solver = {
  name: 'Ours',
  async run(puzzle, options) {
    const runOnce = async (): Promise<Run> => {
      const { status, ms } = await solve(puzzle, {
        first: options.first,
        deadline: performance.now() + options.capMs,
      });
      return { ms, finished: status !== 'timeout' && (options.first || status !== 'solved') };
    };
    const cold = await runOnce();
    return cold.ms < 1000 && !options.first ? runOnce() : cold;
  },
};

async function runAll(solver: Solver, puzzles: readonly Puzzle[], options: Terms): Promise<Run[]> {
  const runs: Run[] = [];
  for (const puzzle of puzzles) {
    const run = await solver.run(puzzle, options);
    if (run) runs.push(run);
  }
  return runs;
}

function formatTimings(runs: readonly Run[]): string {
  if (runs.length === 0) return '';
  const unfinished = runs.filter(({ finished }) => !finished).length;
  const note = unfinished === 0 ? '' : runs.length === 1 ? ' ✗' : ` (${unfinished} ✗)`;
  return `${seconds(sum(runs.map(({ ms }) => ms)))}${note}`;
}

async function compareSolvers(title: string, entries: readonly Entry[]): Promise<void> {
  const solvers = [ourSolver, ...PEERS];
  const rows: string[][] = [];
  const totals = solvers.map((): Run[] => []);
  for (const { name, puzzles } of entries) {
    const isBatch = puzzles.length > 1;
    const options: Terms = isBatch
      ? { first: true, capMs: BATCH.timeoutMs }
      : { first: false, capMs: timeoutMs };
    const sample = puzzles.filter((_, i) => !isBatch || i % BATCH.every === 0);
    const row = [isBatch ? `${name}, every tenth` : name, sizeOf(puzzles[0])];
    for (const [i, solver] of solvers.entries()) {
      const runs = await runAll(solver, sample, options);
      totals[i].push(...runs);
      row.push(formatTimings(runs));
    }
    rows.push(row);
    if (!isBatch) continue;
    const whole = formatTimings(
      await runAll(ourSolver, puzzles, { first: true, capMs: timeoutMs }),
    );
    rows.push([`${name}, all ${puzzles.length}`, row[1], whole, ...PEERS.map(() => '')]);
  }
  if (entries.length > 1) rows.push(['Total', '', ...totals.map(formatTimings)]);
  table(title, ['Puzzle', 'Size', ...solvers.map(({ name }) => name)], rows);
}

/** For each size, the first seeds whose puzzles still have most cells undecided after presolve. */
function generateHardPuzzles(
  draw: (width: number, height: number, seed: number) => Grid,
  colours: number,
  sizes: number[][],
  countPerSize: number,
): Entry[] {
  return sizes.flatMap(([width, height]) => {
    const entries: Entry[] = [];
    for (let seed = 1; entries.length < countPerSize; seed++) {
      const puzzle = puzzleFrom(draw(width, height, seed), inks(colours));
      const solverGrid = new SolverGrid(puzzle);
      solverGrid.propagate();
      probe(solverGrid, PROBE_BUDGET);
      if (solverGrid.open > solverGrid.domains.length / 2) {
        entries.push({
          name: `seed ${seed}${colours > 1 ? `, ${colours} colours` : ''}`,
          puzzles: [puzzle],
        });
      }
    }
    return entries;
  });
}

const generateHardDrawings = (): Entry[] =>
  generateHardPuzzles(
    (width, height, seed) => drawing(width, height, seed, DENSITY),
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
const generateHardColourPuzzles = (): Entry[] =>
  [2, 3, 5].flatMap((colours) =>
    generateHardPuzzles(
      (width, height, seed) => noise(width, height, DENSITY, seed, colours),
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
    let puzzle = puzzleFrom(noise(side, side, 0.8, 0));
    for (let seed = 1; !isLineSolvable(puzzle); seed++) {
      puzzle = puzzleFrom(noise(side, side, 0.8 + seed / 200, seed));
    }
    const solverGrid = new SolverGrid(puzzle);
    solverGrid.propagate();
    const times: number[] = [];
    for (let run = 0; run < 9; run++) times.push((await solve(puzzle)).ms);
    const ms = percentile(times, 0.5);
    const blocks = [...puzzle.rows, ...puzzle.columns].flat().length / (2 * side);
    rows.push([
      sizeOf(puzzle),
      ms.toFixed(1),
      solverGrid.work,
      ((1e6 * ms) / (solverGrid.work * blocks * side)).toFixed(1),
    ]);
  }
  table(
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
      times.push((await timed(() => spawnSync(process.execPath, args, { env: {} }))).ms);
    }
    rows.push([`\`node ${args.join(' ')}\``, seconds(percentile(times, 0.5))]);
  }
  table('A whole process, median of 21', ['Command', 'Seconds'], rows);
}

const suitsPaperModel = ({ puzzles: [puzzle, ...others] }: Entry): boolean =>
  others.length === 0 && !isColoured(puzzle) && widthOf(puzzle) * heightOf(puzzle) <= 400;

const PARTS: Record<string, () => Promise<void>> = {
  async folders() {
    for (const folder of folders) await compareSolvers(basename(folder), load(folder));
  },
  drawings: () => compareSolvers('Generated drawings', generateHardDrawings()),
  colour: () => compareSolvers('Generated colour puzzles', generateHardColourPuzzles()),
  tail,
  scaling: measureScaling,
  process: timeWholeProcess,
  async memory() {
    console.log(
      `\nPeak memory of this process so far: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
    );
  },
  engines: compareEngines,
  milp: () => timeMilp(folders.flatMap(load).filter(({ name }) => name.startsWith('webpbn'))),
  models: () => compareModels([EXAMPLE, ...folders].flatMap(load).filter(suitsPaperModel)),
};

machine();
for (const [name, run] of Object.entries(PARTS)) {
  if (flags.only?.split(',').includes(name) ?? true) await run();
}
