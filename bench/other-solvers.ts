/** Runs other people's solvers for comparison. Only those found on the PATH are used. */

import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { formatJson } from '../src/formats/files/json.ts';
import { formatXml } from '../src/formats/files/xml.ts';
import { createGrid, type Grid, isSolvedBy } from '../src/puzzle/grid.ts';
import { heightOf, isColoured, type Puzzle } from '../src/puzzle/puzzle.ts';
import { PROBE_BUDGET, probeCells } from '../src/solver/lines/probe.ts';
import { SolverGrid } from '../src/solver/lines/solver-grid.ts';
import { isNegated, type Literal, variableOf } from '../src/solver/milp/literal.ts';
import { encodeClauses } from '../src/solver/milp/tight-clauses.ts';
import { ModelVariables } from '../src/solver/milp/tight-variables.ts';
import { sum } from '../src/util/numbers.ts';
import { formatSeconds } from './report.ts';

export interface SolverRunOptions {
  readonly first: boolean;
  readonly timeoutMs: number;
}

/** For a run that did not finish, `ms` is the timeout, or the time at which the solver gave up. */
export interface SolverTiming {
  readonly ms: number;
  readonly finished: boolean;
}

export interface BenchmarkedSolver {
  readonly name: string;
  /** Returns undefined if this solver does not apply to the puzzle. */
  run(puzzle: Puzzle, options: SolverRunOptions): SolverTiming | undefined | Promise<SolverTiming>;
}

export function formatTimings(runs: readonly SolverTiming[]): string {
  if (runs.length === 0) return '';
  const unfinished = runs.filter(({ finished }) => !finished).length;
  const note = unfinished === 0 ? '' : runs.length === 1 ? ' ✗' : ` (${unfinished} ✗)`;
  return `${formatSeconds(sum(runs.map(({ ms }) => ms)))}${note}`;
}

const tempFolder = mkdtempSync(join(tmpdir(), 'nonogram-bench-'));
process.on('exit', () => rmSync(tempFolder, { recursive: true }));

function execute(
  command: string,
  args: string[],
  file: string,
  content: string,
  timeoutMs: number,
): SolverTiming & { output: string } {
  writeFileSync(join(tempFolder, file), content);
  const startedAt = performance.now();
  const { stdout, error } = spawnSync(command, [...args, file], {
    cwd: tempFolder,
    encoding: 'utf8',
    timeout: Math.ceil(timeoutMs),
    killSignal: 'SIGKILL',
    maxBuffer: 1 << 28,
  });
  return {
    output: stdout,
    finished: !error,
    ms: error ? timeoutMs : performance.now() - startedAt,
  };
}

export function assertSolution(solver: string, puzzle: Puzzle, grid: Grid): void {
  if (!isSolvedBy(puzzle, grid))
    throw new Error(`${solver} gave a grid that does not meet the clues`);
}

/** Timed by its own clock, which leaves out starting the process. */
const pbnsolve: BenchmarkedSolver = {
  name: 'pbnsolve',
  run(puzzle, { first, timeoutMs }) {
    const run = execute(
      'pbnsolve',
      first ? ['-t'] : ['-u', '-t'],
      'puzzle.xml',
      formatXml([puzzle]),
      timeoutMs,
    );
    if (!run.finished) return run;
    const lines = run.output.split('\n');
    const top = lines.findIndex((line) => /SOLUTIONS?:/.test(line)) + 1;
    const cells = lines.slice(top, top + heightOf(puzzle)).join('');
    const grid = createGrid(
      puzzle,
      (cell) => puzzle.colours.findIndex(({ letter }) => letter === cells[cell]) + 1,
    );
    if (!isSolvedBy(puzzle, grid)) return { ms: run.ms, finished: false };
    return { finished: true, ms: 1000 * Number(/Processing Time: ([\d.]+)/.exec(run.output)?.[1]) };
  },
};

/** npm's solver stops at a first solution, and its time includes starting Node. */
const nonogramSolver: BenchmarkedSolver = {
  name: 'nonogram-solver',
  run(puzzle, { timeoutMs }) {
    if (isColoured(puzzle)) return undefined;
    // Its command line prints the grid for people to read, so this calls its library instead.
    const library = join(realpathSync(findOnPath('nonogram-solver') ?? ''), '../index.js');
    const script = `console.log(require(${JSON.stringify(library)})('./puzzle.json').puzzle.snapshot.join())`;
    const run = execute(
      process.execPath,
      ['--eval', script],
      'puzzle.json',
      formatJson([puzzle]),
      timeoutMs,
    );
    const cells = run.output.trim().split('\n').at(-1)?.split(',') ?? [];
    const grid = createGrid(puzzle, (cell) => Number(cells[cell] === '1'));
    return { ms: run.ms, finished: run.finished && isSolvedBy(puzzle, grid) };
  },
};

/**
 * CaDiCaL gets the clauses for what our presolve leaves. To check uniqueness, it runs again with
 * its first solution excluded.
 */
const cadical: BenchmarkedSolver = {
  name: 'cadical',
  run(puzzle, { first, timeoutMs }) {
    const solverGrid = new SolverGrid(puzzle);
    if (
      !solverGrid.propagate() ||
      !probeCells(solverGrid, PROBE_BUDGET) ||
      solverGrid.undecidedCount === 0
    )
      return undefined;
    const variables = new ModelVariables(solverGrid);
    const toDimacs = (literal: Literal): number =>
      (isNegated(literal) ? -1 : 1) * (variableOf(literal) + 1);
    const lines = ['1 0'];
    const addClause = (clause: readonly Literal[]): void =>
      void lines.push(`${clause.map(toDimacs).join(' ')} 0`);
    encodeClauses(variables, addClause);

    let ms = 0;
    for (let solves = first ? 1 : 2; solves > 0; solves--) {
      const cnf = `p cnf ${variables.count + 1} ${lines.length}\n${lines.join('\n')}\n`;
      const run = execute('cadical', ['-q'], 'puzzle.cnf', cnf, Math.max(1, timeoutMs - ms));
      if (!run.finished) return { ms: timeoutMs, finished: false };
      ms += run.ms;
      if (run.output.includes('UNSATISFIABLE')) break;
      const trueLiterals = new Set(run.output.split(/\s+/).map(Number));
      const grid = variables.decode((literal) => trueLiterals.has(toDimacs(literal)));
      assertSolution('cadical', puzzle, grid);
      addClause(variables.blockingClause(grid));
    }
    return { ms, finished: true };
  },
};

function findOnPath(command: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
}

export const OTHER_SOLVERS = [pbnsolve, nonogramSolver, cadical].filter(({ name }) =>
  findOnPath(name),
);
