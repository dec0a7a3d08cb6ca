/** The package's public face. What is exported here is kept for good. */

import { availableParallelism } from 'node:os';
import { z } from 'zod';
import { type Judgement, wrongLines } from './coach/check.ts';
import { doubtsOf } from './formats/reading-words.ts';
import type { AnswerInput, PuzzleInput } from './formats/values.ts';
import { complaintOf, drawnFrom, fitGrid, gridIn, puzzleIn, sourceFrom } from './formats/values.ts';
import { DirectJobs } from './jobs/direct.ts';
import { ThreadRunner } from './jobs/threads.ts';
import type { Grid } from './puzzle/grid.ts';
import type { Puzzle } from './puzzle/puzzle.ts';
import { withHexColours } from './render/css-colours.ts';
import { checkMethod, METHODS, type Method } from './solver/method.ts';
import type { SolveOutcome } from './solver/outcome.ts';
import { all, fail, ok, type Result } from './util/result.ts';

export type { Block, Clue, Colour, Mark } from './puzzle/puzzle.ts';
export type { AnswerInput, Grid, Method, Puzzle, PuzzleInput, Result };

export type Solved = Pick<SolveOutcome, 'status' | 'solutions' | 'proved' | 'ms' | 'difficulty'> & {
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

/** An unusable option gets its default, except a signal: ignoring that would lose an abort. */
const SOLVE_OPTIONS = z.object({
  method: z.enum(METHODS).catch('auto'),
  first: z.coerce.boolean().default(false),
  timeoutSeconds: z
    .union([z.literal(Infinity), z.coerce.number()])
    .optional()
    .catch(undefined),
  signal: z
    .custom<AbortSignal>(
      (signal) => typeof Object(signal).addEventListener === 'function',
      'expected an AbortSignal',
    )
    .nullish(),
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
  const parsed = await parseStrictly(input);
  const { rows, columns, given } = Object(input);
  if (parsed.ok || !given) return parsed;
  const bare = await parseStrictly({ rows, columns });
  if (!bare.ok) return parsed;
  const note = `The given cells were left out. ${parsed.error}`;
  return ok({ ...bare.value, notes: [...bare.value.notes, note] });
}

async function parseStrictly(input: PuzzleInput): Promise<Result<Parsed>> {
  const source = sourceFrom(input);
  if (!source.ok) return source;
  const [reading] = (await jobs.read(source.value, 1)).readings;
  if (!reading.ok) return reading;
  const { puzzle, notes, picture } = reading.value;
  return ok({ puzzle, notes, ...(picture && { marks: picture.marks, doubts: doubtsOf(picture) }) });
}

/** Solves on a worker thread. Fails if the method cannot take the puzzle; rejects if aborted. */
export async function solve(puzzle: Puzzle, options: SolveOptions = {}): Promise<Result<Solved>> {
  const accepted = puzzleIn(puzzle);
  if (!accepted.ok) return accepted;
  const { method, first, timeoutSeconds, signal } = Object(options);
  const { data, error } = SOLVE_OPTIONS.safeParse({ method, first, timeoutSeconds, signal });
  if (error) return fail(`In the options, ${complaintOf(error)}.`);
  const supported = checkMethod(accepted.value, data.method);
  if (!supported.ok) return supported;
  const request = { puzzle: accepted.value, method: data.method, first: data.first };
  const hooks = { signal: data.signal ?? undefined };
  return ok(await jobs.search('solve', request, data.timeoutSeconds, hooks));
}

/** Judges a grid, a drawing or a picture. Fails if it cannot be read or has the wrong size. */
export async function check(puzzle: Puzzle, answer: AnswerInput): Promise<Result<Checked>> {
  const accepted = puzzleIn(puzzle);
  if (!accepted.ok) return accepted;
  const inked = await withHexColours(accepted.value);
  const drawn = drawnFrom(answer);
  const grid =
    drawn === undefined ? gridIn(answer, inked) : await jobs.readGrid(inked, drawn, 'answer');
  if (!grid.ok) return grid;
  const judgement = await jobs.search('check', { puzzle: inked, grid: grid.value });
  return ok({
    status: judgement.status,
    completable: judgement.completable,
    ...wrongLines(judgement),
  });
}

/** A PNG of the puzzle: unsolved, or with a grid filled in. Bad input rejects with a `TypeError`. */
export async function render(puzzle: Puzzle, grid?: Grid): Promise<Uint8Array> {
  const accepted = puzzleIn(puzzle);
  if (!accepted.ok) throw new TypeError(accepted.error);
  const grids = all(grid ? [fitGrid(grid, accepted.value)] : []);
  if (!grids.ok) throw new TypeError(grids.error);
  return jobs.run('draw', { puzzle: await withHexColours(accepted.value), grids: grids.value });
}
