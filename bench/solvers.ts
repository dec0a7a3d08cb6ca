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

/**
 * `npm run bench -- [--cap SECONDS] [--only PART,...] FOLDER...`; docs/benchmarks.md has the
 * method.
 */

/** The share of a hard drawing that is filled. */
const COVER = 0.27;
const EXAMPLE = 'assets/examples/paper.non';
/** Of a batch, the peers get every tenth puzzle, with a shorter cap. */
const BATCH = { every: 10, capMs: 5000 };

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { cap: { type: 'string', default: '30' }, only: { type: 'string' } },
});
const capMs = 1000 * Number(flags.cap);

/** Warm: a quick solve is run again and the second time counts. `solve` verifies its own grids. */
const us: Solver = {
  name: 'Ours',
  async run(puzzle, terms) {
    const once = async (): Promise<Run> => {
      const { status, ms } = await solve(puzzle, {
        first: terms.first,
        deadline: performance.now() + terms.capMs,
      });
      return { ms, finished: status !== 'timeout' && (terms.first || status !== 'solved') };
    };
    const cold = await once();
    return cold.ms < 1000 && !terms.first ? once() : cold;
  },
};

async function runAll(solver: Solver, puzzles: readonly Puzzle[], terms: Terms): Promise<Run[]> {
  const runs: Run[] = [];
  for (const puzzle of puzzles) {
    const run = await solver.run(puzzle, terms);
    if (run) runs.push(run);
  }
  return runs;
}

function summary(runs: readonly Run[]): string {
  if (runs.length === 0) return '';
  const unfinished = runs.filter(({ finished }) => !finished).length;
  const note = unfinished === 0 ? '' : runs.length === 1 ? ' ✗' : ` (${unfinished} ✗)`;
  return `${seconds(sum(runs.map(({ ms }) => ms)))}${note}`;
}

async function race(title: string, entries: readonly Entry[]): Promise<void> {
  const solvers = [us, ...PEERS];
  const rows: string[][] = [];
  const totals = solvers.map((): Run[] => []);
  for (const { name, puzzles } of entries) {
    const isBatch = puzzles.length > 1;
    const terms = isBatch ? { first: true, capMs: BATCH.capMs } : { first: false, capMs };
    const sample = puzzles.filter((_, i) => !isBatch || i % BATCH.every === 0);
    const row = [isBatch ? `${name}, every tenth` : name, sizeOf(puzzles[0])];
    for (const [i, solver] of solvers.entries()) {
      const runs = await runAll(solver, sample, terms);
      totals[i].push(...runs);
      row.push(summary(runs));
    }
    rows.push(row);
    if (!isBatch) continue;
    const whole = summary(await runAll(us, puzzles, { first: true, capMs }));
    rows.push([`${name}, all ${puzzles.length}`, row[1], whole, ...PEERS.map(() => '')]);
  }
  if (entries.length > 1) rows.push(['Total', '', ...totals.map(summary)]);
  table(title, ['Puzzle', 'Size', ...solvers.map(({ name }) => name)], rows);
}

/** The first seeds of each size at which most cells are open even after presolve. */
function hard(
  draw: (width: number, height: number, seed: number) => Grid,
  colours: number,
  sizes: number[][],
  each: number,
): Entry[] {
  return sizes.flatMap(([width, height]) => {
    const entries: Entry[] = [];
    for (let seed = 1; entries.length < each; seed++) {
      const puzzle = puzzleFrom(draw(width, height, seed), inks(colours));
      const board = new SolverGrid(puzzle);
      board.propagate();
      probe(board, PROBE_BUDGET);
      if (board.open > board.domains.length / 2) {
        entries.push({
          name: `seed ${seed}${colours > 1 ? `, ${colours} colours` : ''}`,
          puzzles: [puzzle],
        });
      }
    }
    return entries;
  });
}

const hardDrawings = (): Entry[] =>
  hard(
    (width, height, seed) => drawing(width, height, seed, COVER),
    1,
    [
      [40, 40],
      [60, 60],
      [80, 50],
      [100, 60],
    ],
    3,
  );

/** Colour drawings seldom survive presolve, so these are sparse noise. */
const hardColour = (): Entry[] =>
  [2, 3, 5].flatMap((colours) =>
    hard(
      (width, height, seed) => noise(width, height, COVER, seed, colours),
      colours,
      [
        [20, 20],
        [25, 25],
        [30, 30],
      ],
      1,
    ),
  );

async function scaling(): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const side of [25, 50, 100, 175, 250]) {
    let puzzle = puzzleFrom(noise(side, side, 0.8, 0));
    for (let seed = 1; !isLineSolvable(puzzle); seed++) {
      puzzle = puzzleFrom(noise(side, side, 0.8 + seed / 200, seed));
    }
    const board = new SolverGrid(puzzle);
    board.propagate();
    const times: number[] = [];
    for (let run = 0; run < 9; run++) times.push((await solve(puzzle)).ms);
    const ms = percentile(times, 0.5);
    const blocks = [...puzzle.rows, ...puzzle.columns].flat().length / (2 * side);
    rows.push([
      sizeOf(puzzle),
      ms.toFixed(1),
      board.work,
      ((1e6 * ms) / (board.work * blocks * side)).toFixed(1),
    ]);
  }
  table(
    'Line-solvable noise',
    ['Size', 'ms', 'Lines examined', 'ns per line × block × cell'],
    rows,
  );
}

async function wholeProcess(): Promise<void> {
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

const suitsPaper = ({ puzzles: [puzzle, ...others] }: Entry): boolean =>
  others.length === 0 && !isColoured(puzzle) && widthOf(puzzle) * heightOf(puzzle) <= 400;

const PARTS: Record<string, () => Promise<void>> = {
  async folders() {
    for (const folder of folders) await race(basename(folder), load(folder));
  },
  drawings: () => race('Generated drawings', hardDrawings()),
  colour: () => race('Generated colour puzzles', hardColour()),
  tail,
  scaling,
  process: wholeProcess,
  async memory() {
    console.log(
      `\nPeak memory of this process so far: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
    );
  },
  engines: compareEngines,
  milp: () => timeMilp(folders.flatMap(load).filter(({ name }) => name.startsWith('webpbn'))),
  models: () => compareModels([EXAMPLE, ...folders].flatMap(load).filter(suitsPaper)),
};

machine();
for (const [name, run] of Object.entries(PARTS)) {
  if (flags.only?.split(',').includes(name) ?? true) await run();
}
