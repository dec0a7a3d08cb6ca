/** The package's public face. What is exported here is kept for good. */

import { type Judgement, wrongLines } from './coach/check.ts';
import type { Source } from './formats/reading.ts';
import { DirectJobs } from './jobs/direct.ts';
import { ThreadRunner } from './jobs/threads.ts';
import type { Grid } from './puzzle/grid.ts';
import type { Puzzle } from './puzzle/puzzle.ts';
import { ok, type Result } from './puzzle/result.ts';
import type { Method } from './solver/method.ts';
import { checkMethod } from './solver/method.ts';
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

/** The first puzzle in a text, a file's bytes, or a pair of clue lists. */
export async function parse(
  input: string | Uint8Array | { readonly rows: string; readonly columns: string },
): Promise<Result<{ readonly puzzle: Puzzle; readonly notes: readonly string[] }>> {
  const source: Source =
    typeof input === 'string'
      ? { text: input }
      : input instanceof Uint8Array
        ? { bytes: input }
        : input;
  return (await jobs.run('read', { source, most: 1 })).readings[0];
}

/** Solves on a worker thread. Fails if the method cannot take the puzzle; rejects if aborted. */
export async function solve(puzzle: Puzzle, options: SolveOptions = {}): Promise<Result<Solved>> {
  const { method = 'auto', first = false, timeoutSeconds, signal } = options;
  const supported = checkMethod(puzzle, method);
  if (!supported.ok) return supported;
  return ok(await jobs.search('solve', { puzzle, method, first }, timeoutSeconds, { signal }));
}

/**
 * Judges a drawn grid against the clues. Fails if the drawing cannot be read or has the wrong size.
 */
export async function check(puzzle: Puzzle, answer: string): Promise<Result<Checked>> {
  const grid = await jobs.run('answer', { puzzle, drawn: answer });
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
