/** The package's public API. These exports must stay backward compatible. */

import { availableParallelism } from 'node:os';
import { z } from 'zod';
import { type AnswerJudgement, listWrongLines } from './coach/check.ts';
import { getConfirmedCompletable } from './coach/doubtful-marks.ts';
import { listDoubtfulPositions } from './coach/doubtful-marks-text.ts';
import { toGridReading } from './formats/grid-reading.ts';
import { listDoubtfulLineNames } from './formats/reading-text.ts';
import type { Message } from './i18n/message.ts';
import { t, translateResult } from './i18n/translate.ts';
import { DirectJobService } from './jobs/direct-job-service.ts';
import { ThreadRunner } from './jobs/thread-runner.ts';
import type { AnswerInput, LibraryResult, PuzzleInput } from './library-input.ts';
import {
  describeZodError,
  fitGridToPuzzle,
  toDrawingInput,
  toPuzzleSource,
  validateGrid,
  validatePuzzle,
} from './library-input.ts';
import type { Grid } from './puzzle/grid.ts';
import type { Puzzle } from './puzzle/puzzle.ts';
import { convertColoursToHex } from './render/css-colours.ts';
import { checkMethodSupports, METHODS, type Method, toModelName } from './solver/method.ts';
import { MODEL_FORMATS, type ModelFormat } from './solver/milp/names.ts';
import type { SolveOutcome } from './solver/outcome.ts';
import { collectResults, fail, ok } from './util/result.ts';

export type { Block, Clue, Colour, Mark } from './puzzle/puzzle.ts';
export type { AnswerInput, Grid, LibraryResult as Result, Method, Puzzle, PuzzleInput };

export type Solved = Pick<
  SolveOutcome,
  'status' | 'solutions' | 'proved' | 'ms' | 'difficulty' | 'model'
> & {
  readonly decidedBy: string;
};

export type Checked = Pick<AnswerJudgement, 'status' | 'completable'> &
  ReturnType<typeof listWrongLines> & {
    /** Only for a picture: the cells that may have been misread, counted from 1. */
    readonly doubtfulMarks?: readonly { row: number; column: number }[];
    /**
     * Set if the verdict would rest on those cells. They are then left out, so the status is never
     * `correct`, and is `wrong` only because of other cells.
     */
    readonly needsConfirmation?: true;
  };

export interface SolveOptions {
  readonly method?: Method;
  /** Stop at the first solution, without checking whether it is unique. */
  readonly first?: boolean;
  /** 30 by default. It may be `Infinity`. */
  readonly timeoutSeconds?: number;
  readonly signal?: AbortSignal;
}

/**
 * An invalid option falls back to its default. An invalid signal is an error instead, because
 * ignoring it would lose an abort.
 */
const SOLVE_OPTIONS_SCHEMA = z.object({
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

export interface ExportModelOptions {
  /** `milp` by default, which is the tight model. `auto` and `milp-first` give that too. */
  readonly method?: Method;
  /** `lp` by default. */
  readonly format?: ModelFormat;
}

const EXPORT_OPTIONS_SCHEMA = z.object({
  method: z.enum(METHODS).default('milp'),
  format: z.enum(MODEL_FORMATS).default('lp'),
});

/** The worker threads start on first use, and never keep the process alive. */
const jobs = new DirectJobService(new ThreadRunner(Math.min(4, availableParallelism())));

const translateAll = (messages: readonly Message[]): string[] =>
  messages.map((message) => t(message));

export interface Parsed {
  readonly puzzle: Puzzle;
  /** The assumptions that the parser made, as sentences to show to the user. */
  readonly notes: readonly string[];
  /** Only for a picture: the cells that the player has already filled or crossed. */
  readonly marks?: Grid;
  /**
   * The lines that may have been misread, such as "row 5". A picture always has this, and it is empty
   * if the reader is confident. A text has it only if its reading is a guess that has no solution.
   */
  readonly doubts?: readonly string[];
  /** Only for a picture: the cells of `marks` that may have been misread, counted from 1. */
  readonly doubtfulMarks?: readonly { row: number; column: number }[];
}

/**
 * Parses the first puzzle in a text, in the bytes of a file or a picture, or in a pair of clue
 * lists.
 */
export async function parse(input: PuzzleInput): Promise<LibraryResult<Parsed>> {
  const parsed = await parseStrictly(input);
  const { rows, columns, given } = Object(input);
  if (parsed.ok || !given) return parsed;
  const withoutGiven = await parseStrictly({ rows, columns });
  if (!withoutGiven.ok) return parsed;
  const note = `The given cells were left out. ${parsed.error}`;
  return ok({ ...withoutGiven.value, notes: [...withoutGiven.value.notes, note] });
}

/** Like `parse`, but fails on invalid given cells instead of leaving them out. */
async function parseStrictly(input: PuzzleInput): Promise<LibraryResult<Parsed>> {
  const source = toPuzzleSource(input);
  if (!source.ok) return source;
  const [reading] = (await jobs.read(source.value, { most: 1 })).readings;
  if (!reading.ok) return translateResult(reading);
  const { puzzle, notes, picture } = reading.value;
  const doubt = await jobs.findTextDoubt(reading.value);
  if (doubt) {
    return ok({
      puzzle,
      notes: translateAll(doubt.explanation),
      doubts: listDoubtfulLineNames(doubt.lines),
    });
  }
  return ok({
    puzzle,
    notes: translateAll(notes),
    ...(picture && {
      marks: picture.marks,
      doubts: listDoubtfulLineNames(picture.doubts),
      doubtfulMarks: listDoubtfulPositions(toGridReading(picture)),
    }),
  });
}

/**
 * Solves a puzzle on a worker thread. Returns a failure if the method does not support the puzzle,
 * and rejects if aborted.
 */
export async function solve(
  puzzle: Puzzle,
  options: SolveOptions = {},
): Promise<LibraryResult<Solved>> {
  const validated = validatePuzzle(puzzle);
  if (!validated.ok) return validated;
  const { method, first, timeoutSeconds, signal } = Object(options);
  const { data, error } = SOLVE_OPTIONS_SCHEMA.safeParse({ method, first, timeoutSeconds, signal });
  if (error) return fail(`In the options, ${describeZodError(error)}.`);
  const supported = checkMethodSupports(validated.value, data.method);
  if (!supported.ok) return translateResult(supported);
  const request = { puzzle: validated.value, method: data.method, first: data.first };
  const hooks = { signal: data.signal ?? undefined };
  return ok(translateOutcome(await jobs.solve(request, data.timeoutSeconds, hooks)));
}

/** `Solved` does not declare the diagnosis, but a JavaScript caller can read its sentences. */
function translateOutcome({ diagnosis, ...outcome }: SolveOutcome): Solved {
  return {
    ...outcome,
    ...(diagnosis && {
      diagnosis: {
        ...diagnosis,
        remarks: translateAll(diagnosis.remarks),
        fixes: diagnosis.fixes.map((fix) => ({ ...fix, label: t(fix.label) })),
      },
    }),
  };
}

/**
 * Returns a MILP of the puzzle as the text of a file for another solver. Returns a failure if that
 * model cannot hold the puzzle.
 */
export async function exportModel(
  puzzle: Puzzle,
  options: ExportModelOptions = {},
): Promise<LibraryResult<string>> {
  const validated = validatePuzzle(puzzle);
  if (!validated.ok) return validated;
  const { data, error } = EXPORT_OPTIONS_SCHEMA.safeParse(options);
  if (error) return fail(`In the options, ${describeZodError(error)}.`);
  const request = { puzzle: validated.value, name: toModelName(data.method), format: data.format };
  return translateResult(await jobs.run('exportModel', request));
}

/**
 * Checks an answer, which may be a grid, a text drawing or a picture. Returns a failure if the
 * answer cannot be read or has the wrong size.
 */
export async function check(puzzle: Puzzle, answer: AnswerInput): Promise<LibraryResult<Checked>> {
  const validated = validatePuzzle(puzzle);
  if (!validated.ok) return validated;
  const hexPuzzle = await convertColoursToHex(validated.value);
  const drawing = toDrawingInput(answer);
  const grid =
    drawing === undefined
      ? validateGrid(answer, hexPuzzle)
      : translateResult(await jobs.readGrid(hexPuzzle, drawing, 'answer'));
  if (!grid.ok) return grid;
  const judgement = await jobs.search('check', { puzzle: hexPuzzle, grid: grid.value });
  const { status, needsConfirmation } = judgement;
  const doubtfulMarks = listDoubtfulPositions(grid.value);
  return ok({
    status,
    completable: getConfirmedCompletable(judgement),
    ...listWrongLines(judgement),
    ...(doubtfulMarks && { doubtfulMarks }),
    ...(needsConfirmation && { needsConfirmation }),
  });
}

/**
 * Draws the puzzle as a PNG, either unsolved or with a grid filled in. Rejects with a `TypeError`
 * on bad input.
 */
export async function render(puzzle: Puzzle, grid?: Grid): Promise<Uint8Array> {
  const validated = validatePuzzle(puzzle);
  if (!validated.ok) throw new TypeError(validated.error);
  const grids = collectResults(grid ? [fitGridToPuzzle(grid, validated.value)] : []);
  if (!grids.ok) throw new TypeError(grids.error);
  return jobs.run('draw', {
    puzzle: await convertColoursToHex(validated.value),
    grids: grids.value,
  });
}
