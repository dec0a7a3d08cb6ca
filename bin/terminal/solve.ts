import { stat } from 'node:fs/promises';
import { describeFewestGiven } from '../../src/coach/given-text.ts';
import type { DrawingInput } from '../../src/formats/answer/parse-answer.ts';
import type { PuzzleReading, PuzzleSource } from '../../src/formats/reading.ts';
import { formatCluesByAxis, listDoubtfulLineNames } from '../../src/formats/reading-text.ts';
import { formatTypedClues } from '../../src/formats/typed/text.ts';
import { t } from '../../src/i18n/translate.ts';
import { addGivenCells } from '../../src/puzzle/given.ts';
import { formatGridRows, type Grid } from '../../src/puzzle/grid.ts';
import type { Puzzle } from '../../src/puzzle/puzzle.ts';
import { formatPuzzleSize } from '../../src/puzzle/puzzle.ts';
import { buildOutcomeScene } from '../../src/render/scene-builders.ts';
import { checkMethodSupports, type Method, toModelName } from '../../src/solver/method.ts';
import { MODEL_FORMATS } from '../../src/solver/milp/names.ts';
import type { SolveOutcome, SolveStatus } from '../../src/solver/outcome.ts';
import { describeSolveProgress, summariseOutcome } from '../../src/solver/outcome-text.ts';
import { findTextDoubt, formatNumberedClues } from '../../src/solver/text-doubt.ts';
import { ok } from '../../src/util/result.ts';
import { reportEachPuzzle } from './each-puzzle.ts';
import { EXIT_CODES, UsageError } from './exit.ts';
import { readFileSource, readInputBytes, writeOutputFile } from './files.ts';
import { readAllPuzzles, terminalJobs } from './local-jobs.ts';
import { listOutcomeDetails } from './outcome-details.ts';
import type { OutputAndTimeoutFlags } from './output.ts';
import {
  formatTerminalGrid,
  printInvalid,
  printReport,
  toEnglish,
  toFewestGivenJson,
  withProgress,
} from './output.ts';

export interface SolveFlags extends OutputAndTimeoutFlags {
  readonly rows?: string;
  readonly columns?: string;
  readonly given?: string;
  readonly fewestGiven?: boolean;
  readonly method: Method;
  readonly first?: boolean;
  readonly writeModel?: string;
}

const EXIT_CODES_BY_STATUS: Record<SolveStatus, number> = {
  unique: EXIT_CODES.success,
  multiple: EXIT_CODES.success,
  solved: EXIT_CODES.success,
  none: EXIT_CODES.failure,
  timeout: EXIT_CODES.timeout,
};

export async function runSolve(file: string | undefined, flags: SolveFlags): Promise<number> {
  const readings = await readAllPuzzles(await readSource(file, flags));
  const drawn = await readGivenOption(flags.given);
  return reportEachPuzzle(readings, flags.json, async (parsed, toOwnPath) => {
    const reading =
      drawn === undefined ? ok(parsed) : await terminalJobs.run('give', { reading: parsed, drawn });
    if (!reading.ok) return printInvalid(t(reading.error), flags.json);
    const paths = { png: toOwnPath(flags.png), writeModel: toOwnPath(flags.writeModel) };
    return solveOne(reading.value, { ...flags, ...paths });
  });
}

async function readSource(
  file: string | undefined,
  { rows, columns }: SolveFlags,
): Promise<PuzzleSource> {
  if (rows !== undefined || columns !== undefined) {
    if (file !== undefined) {
      throw new UsageError('Give a file, or --rows and --columns, but not both.');
    }
    return { rows: rows ?? '', columns: columns ?? '' };
  }
  if (file === undefined && process.stdin.isTTY) {
    throw new UsageError(
      'Give a puzzle file, or clues such as: --rows "1 1, 3" --columns "2, 1, 2"',
    );
  }
  return readFileSource(file ?? '-');
}

/** The value of `--given` is the grid itself, unless it names a file. */
async function readGivenOption(given: string | undefined): Promise<DrawingInput | undefined> {
  if (given === undefined) return undefined;
  const isFile =
    /\w\.[a-z]{3,}$/i.test(given) || (await stat(given).catch(() => undefined))?.isFile();
  return isFile ? readInputBytes(given) : given;
}

async function solveOne(reading: PuzzleReading, flags: SolveFlags): Promise<number> {
  const { puzzle, notes, picture } = reading;
  const { method, first = false, json } = flags;
  const supported = checkMethodSupports(puzzle, method);
  if (!supported.ok) return printInvalid(t(supported.error), json);
  const modelNotes = flags.writeModel ? await writeModel(puzzle, method, flags.writeModel) : [];

  let partial: SolveOutcome | undefined;
  const onProgress = (outcome: SolveOutcome): void => {
    partial = outcome;
  };
  const outcome = await withProgress(
    terminalJobs.solve({ puzzle, method, first, marks: picture?.marks }, flags.timeout, {
      onProgress,
    }),
    () => t(describeSolveProgress(partial)),
  );

  const scene = buildOutcomeScene(puzzle, outcome);
  if (flags.png) await writeOutputFile(flags.png, await terminalJobs.run('draw', scene));

  const suggestion =
    outcome.status === 'multiple'
      ? await suggestGivenCells(puzzle, outcome.solutions[0], flags)
      : undefined;
  const fixes = outcome.diagnosis?.fixes ?? [];
  const doubt = findTextDoubt(reading, outcome);
  const lines = doubt
    ? toEnglish([...doubt.explanation, ...formatNumberedClues(puzzle)])
    : [
        t(summariseOutcome(puzzle, outcome).headline),
        `The puzzle is ${formatPuzzleSize(puzzle)}.`,
        ...listOutcomeDetails(puzzle, outcome),
        ...(suggestion?.text ?? []),
        ...toEnglish(picture && !json ? formatCluesByAxis(puzzle) : []),
        ...toEnglish(notes),
      ];
  printReport(
    {
      status: outcome.status,
      message: [...lines, ...modelNotes].join(json ? ' ' : '\n'),
      solutions: outcome.solutions.map((grid) => formatGridRows(grid, puzzle.colours)),
      doubts: listDoubtfulLineNames(doubt?.lines ?? picture?.doubts),
      decidedBy: outcome.decidedBy,
      model: outcome.model,
      ms: Number(outcome.ms.toFixed(2)),
      ...(outcome.difficulty && {
        difficulty: outcome.difficulty,
        lineSolvable: outcome.difficulty !== 'needs trial and error',
      }),
      ...suggestion?.fields,
      ...(outcome.status === 'none' && { repairs: fixes.flatMap(({ repair }) => repair ?? []) }),
    },
    json,
    ...scene.grids.map((grid) => formatTerminalGrid(puzzle, grid)),
  );
  return EXIT_CODES_BY_STATUS[outcome.status];
}

/**
 * With `--fewest-given`, finds the given cells that would make this the only solution. Without that
 * flag, suggests using it.
 */
async function suggestGivenCells(
  puzzle: Puzzle,
  solution: Grid,
  flags: SolveFlags,
): Promise<{ text: string[]; fields?: object }> {
  if (!flags.fewestGiven) {
    return {
      text: flags.json ? [] : ['Add --fewest-given for the cells that would leave only the first.'],
    };
  }
  const fewest = await terminalJobs.search('fewestGiven', { puzzle, solution }, flags.timeout);
  const clues = formatTypedClues(addGivenCells(puzzle, fewest.marks));
  return {
    text: [...toEnglish(describeFewestGiven(puzzle, fewest)), ...(flags.json ? [] : [clues])],
    fields: { ...toFewestGivenJson(puzzle, fewest), clues },
  };
}

/** Returns notes to print. If the model cannot be built, the puzzle is still solved. */
async function writeModel(puzzle: Puzzle, method: Method, path: string): Promise<string[]> {
  const format = MODEL_FORMATS.find((name) => name === path.toLowerCase().split('.').at(-1));
  if (!format) {
    throw new UsageError('--write-model needs a file name that ends in .lp or .mps.');
  }
  const text = await terminalJobs.run('exportModel', { puzzle, name: toModelName(method), format });
  if (!text.ok) return [`No model was written. ${t(text.error)}`];
  await writeOutputFile(path, text.value);
  return [];
}
