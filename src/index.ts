/** The package's public face. What is exported here is kept for good. */

import { availableParallelism } from 'node:os';
import { z } from 'zod';
import { type Judgement, wrongLines } from './coach/check.ts';
import { doubtsOf } from './formats/reading-words.ts';
import type { AnswerInput, PuzzleInput } from './formats/values.ts';
import { complaintOf, drawnFrom, gridIn, puzzleIn, sourceFrom } from './formats/values.ts';
import { DirectJobs } from './jobs/direct.ts';
import { ThreadRunner } from './jobs/threads.ts';
import type { Grid } from './puzzle/grid.ts';
import type { Puzzle } from './puzzle/puzzle.ts';
import { all, fail, ok, type Result } from './puzzle/result.ts';
import { checkMethod, METHODS, type Method } from './solver/method.ts';
import type { Outcome } from './solver/outcome.ts';

export type { Block, Clue, Colour, Mark } from './puzzle/puzzle.ts';
export type { AnswerInput, Grid, Method, Puzzle, PuzzleInput, Result };

export type Solved = Pick<Outcome, 'status' | 'solutions' | 'proved' | 'ms' | 'difficulty'> & {
  readonly decidedBy: string;
};

export type Checked = Pick<Judgement, 'status' | 'completable'> & ReturnType<typeof wrongLines>;

export interface SolveOptions {
  readonly method?: Method;
  /** Stop at the first solution, without settling uniqueness. */
  readonly first?: boolean;
  /** 30 by default. It may be `Infinity`. */
  readonly timeoutSeconds?: number;
  readonly signal?: AbortSignal;
}

const SOLVE_OPTIONS = z.object({
  method: z.enum(METHODS).default('auto'),
  first: z.coerce.boolean().default(false),
  timeoutSeconds: z.union([z.literal(Infinity), z.coerce.number()], 'expected a number').optional(),
  signal: z.instanceof(AbortSignal).nullish(),
});

/** Its threads start on first use, and never keep the process alive. */
const jobs = new DirectJobs(new ThreadRunner(Math.min(4, availableParallelism())));

export interface Parsed {
  readonly puzzle: Puzzle;
  readonly notes: readonly string[];
  /** From a picture: what the player has filled and crossed. */
  readonly marks?: Grid;
  /** From a picture: the lines that may be misread, such as "row 5". With none, it is sure. */
  readonly doubts?: readonly string[];
}

/** The first puzzle in a text, a file's or a picture's bytes, or a pair of clue lists. */
export async function parse(input: PuzzleInput): Promise<Result<Parsed>> {
  const source = sourceFrom(input);
  if (!source.ok) return source;
  const [reading] = (await jobs.read(source.value, 1)).readings;
  if (!reading.ok) return reading;
  const { puzzle, notes, picture } = reading.value;
  return ok({ puzzle, notes, ...(picture && { marks: picture.marks, doubts: doubtsOf(picture) }) });
}

/** Solves on a worker thread. Fails if the method cannot take the puzzle; rejects if aborted. */
export async function solve(puzzle: Puzzle, options: SolveOptions = {}): Promise<Result<Solved>> {
  const given = puzzleIn(puzzle);
  if (!given.ok) return given;
  const { data, error } = SOLVE_OPTIONS.safeParse(options);
  if (error) return fail(`In the options, ${complaintOf(error)}.`);
  const { method, first, timeoutSeconds } = data;
  const supported = checkMethod(puzzle, method);
  if (!supported.ok) return supported;
  const hooks = { signal: data.signal ?? undefined };
  return ok(await jobs.search('solve', { puzzle, method, first }, timeoutSeconds, hooks));
}

/** Judges a grid, a drawing or a picture. Fails if it cannot be read or has the wrong size. */
export async function check(puzzle: Puzzle, answer: AnswerInput): Promise<Result<Checked>> {
  const given = puzzleIn(puzzle);
  if (!given.ok) return given;
  const drawn = drawnFrom(answer);
  const grid =
    drawn === undefined ? gridIn(answer, puzzle) : await jobs.readGrid(puzzle, drawn, 'answer');
  if (!grid.ok) return grid;
  const judgement = await jobs.search('check', { puzzle, grid: grid.value });
  return ok({
    status: judgement.status,
    completable: judgement.completable,
    ...wrongLines(judgement),
  });
}

/** A PNG of the puzzle: unsolved, or with a grid filled in. Bad input rejects with a `TypeError`. */
export async function render(puzzle: Puzzle, grid?: Grid): Promise<Uint8Array> {
  const given = puzzleIn(puzzle);
  const grids = given.ok ? all(grid ? [gridIn(grid, puzzle)] : []) : given;
  if (!grids.ok) throw new TypeError(grids.error);
  return jobs.run('draw', { puzzle, grids: grids.value });
}
