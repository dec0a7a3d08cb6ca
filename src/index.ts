/** The package's public face. What is exported here is kept for good. */

import { type Judgement, wrongLines } from './coach/check.ts';
import type { Source } from './formats/reading.ts';
import { doubtsOf } from './formats/reading-words.ts';
import { DirectJobs } from './jobs/direct.ts';
import { ThreadRunner } from './jobs/threads.ts';
import type { Grid } from './puzzle/grid.ts';
import type { Puzzle } from './puzzle/puzzle.ts';
import { ok, type Result } from './puzzle/result.ts';
import { checkMethod, type Method } from './solver/method.ts';
import type { Outcome } from './solver/outcome.ts';

export type { Block, Clue, Colour } from './puzzle/puzzle.ts';
export type { Grid, Method, Puzzle, Result };

export type Solved = Pick<Outcome, 'status' | 'solutions' | 'proved' | 'ms' | 'difficulty'> & {
  readonly decidedBy: string;
};

export type Checked = Pick<Judgement, 'status' | 'completable'> & ReturnType<typeof wrongLines>;

export interface SolveOptions {
  readonly method?: Method;
  /** Stop at the first solution, without settling uniqueness. */
  readonly first?: boolean;
  readonly timeoutSeconds?: number;
  readonly signal?: AbortSignal;
}

/** Its threads start on first use, and never keep the process alive. */
const jobs = new DirectJobs(new ThreadRunner());

export interface Parsed {
  readonly puzzle: Puzzle;
  readonly notes: readonly string[];
  /** From a picture: what the player has filled and crossed. */
  readonly marks?: Grid;
  /** From a picture: the lines that may be misread, such as "row 5". With none, it is sure. */
  readonly doubts?: readonly string[];
}

/** The first puzzle in a text, a file's or a picture's bytes, or a pair of clue lists. */
export async function parse(
  input: string | Uint8Array | { readonly rows: string; readonly columns: string },
): Promise<Result<Parsed>> {
  const source: Source =
    typeof input === 'string'
      ? { text: input }
      : input instanceof Uint8Array
        ? { bytes: input }
        : input;
  const [reading] = (await jobs.read(source, 1)).readings;
  if (!reading.ok) return reading;
  const { puzzle, notes, picture } = reading.value;
  return ok({ puzzle, notes, ...(picture && { marks: picture.marks, doubts: doubtsOf(picture) }) });
}

/** Solves on a worker thread. Fails if the method cannot take the puzzle; rejects if aborted. */
export async function solve(puzzle: Puzzle, options: SolveOptions = {}): Promise<Result<Solved>> {
  const { method = 'auto', first = false, timeoutSeconds, signal } = options;
  const supported = checkMethod(puzzle, method);
  if (!supported.ok) return supported;
  return ok(await jobs.search('solve', { puzzle, method, first }, timeoutSeconds, { signal }));
}

/**
 * Judges a drawn grid, or a picture of one. Fails if it cannot be read or has the wrong size.
 */
export async function check(puzzle: Puzzle, answer: string | Uint8Array): Promise<Result<Checked>> {
  const grid = await jobs.readGrid(puzzle, answer);
  if (!grid.ok) return grid;
  const judgement = await jobs.search('check', { puzzle, grid: grid.value });
  return ok({
    status: judgement.status,
    completable: judgement.completable,
    ...wrongLines(judgement),
  });
}

/** A PNG of the puzzle: unsolved, or with a grid filled in. */
export function render(puzzle: Puzzle, grid?: Grid): Promise<Uint8Array> {
  return jobs.run('draw', { puzzle, grids: grid ? [grid] : [] });
}
