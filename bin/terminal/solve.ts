import { stat } from 'node:fs/promises';
import { offerText } from '../../src/coach/given-words.ts';
import type { Drawn } from '../../src/formats/answer.ts';
import type { Reading, Source } from '../../src/formats/reading.ts';
import { cluesRead, doubtsOf } from '../../src/formats/reading-words.ts';
import { makeText } from '../../src/formats/text.ts';
import { withMoreGiven } from '../../src/puzzle/given.ts';
import { type Grid, gridText } from '../../src/puzzle/grid.ts';
import type { Puzzle } from '../../src/puzzle/puzzle.ts';
import { sizeOf } from '../../src/puzzle/puzzle.ts';
import { outcomeScene } from '../../src/render/outcome-scene.ts';
import { checkMethod, type Method, modelOf } from '../../src/solver/method.ts';
import type { SolveOutcome, Status } from '../../src/solver/outcome.ts';
import { progressText, verdictOf } from '../../src/solver/verdict.ts';
import { EXIT, Refusal } from './exit.ts';
import { fileSource, numbered, readBytes, save } from './files.ts';
import { jobs, readAll } from './local-jobs.ts';
import type { TimedFlags } from './output.ts';
import { givingFields, gridPicture, print, printInvalid, withProgress } from './output.ts';

export interface SolveFlags extends TimedFlags {
  readonly rows?: string;
  readonly columns?: string;
  readonly given?: string;
  readonly fewestGiven?: boolean;
  readonly method: Method;
  readonly first?: boolean;
  readonly writeModel?: string;
}

const EXIT_CODES_BY_STATUS: Record<Status, number> = {
  unique: EXIT.done,
  multiple: EXIT.done,
  solved: EXIT.done,
  none: EXIT.no,
  timeout: EXIT.timeout,
};

export async function runSolve(file: string | undefined, flags: SolveFlags): Promise<number> {
  const readings = await readAll(await readSource(file, flags));
  let exitCode: number = EXIT.done;
  const drawn = await readGivenOption(flags.given);
  for (const [index, parsed] of readings.entries()) {
    const reading =
      parsed.ok && drawn !== undefined
        ? await jobs.run('give', { reading: parsed.value, drawn })
        : parsed;
    const heading = readings.length > 1 ? `Puzzle ${index + 1} of ${readings.length}` : '';
    if (heading && !flags.json) console.log(`${index > 0 ? '\n' : ''}${heading}`);
    const toOwnPath = (path?: string): string | undefined =>
      path && numbered(path, index, readings.length);
    const ownFlags = {
      ...flags,
      png: toOwnPath(flags.png),
      writeModel: toOwnPath(flags.writeModel),
    };
    const status = reading.ok
      ? await solveOne(reading.value, ownFlags)
      : printInvalid(reading.error, flags.json);
    exitCode = Math.max(exitCode, status);
  }
  return exitCode;
}

async function readSource(
  file: string | undefined,
  { rows, columns }: SolveFlags,
): Promise<Source> {
  if (rows !== undefined || columns !== undefined) {
    if (file !== undefined) {
      throw new Refusal('Give a file, or --rows and --columns, but not both.');
    }
    return { rows: rows ?? '', columns: columns ?? '' };
  }
  if (file === undefined && process.stdin.isTTY) {
    throw new Refusal('Give a puzzle file, or clues such as: --rows "1 1, 3" --columns "2, 1, 2"');
  }
  return fileSource(file ?? '-');
}

/** The value of `--given` is the grid itself, unless it names a file. */
async function readGivenOption(given: string | undefined): Promise<Drawn | undefined> {
  if (given === undefined) return undefined;
  const isFile =
    /\w\.[a-z]{3,}$/i.test(given) || (await stat(given).catch(() => undefined))?.isFile();
  return isFile ? readBytes(given) : given;
}

async function solveOne({ puzzle, notes, picture }: Reading, flags: SolveFlags): Promise<number> {
  const { method, first = false, json } = flags;
  const supported = checkMethod(puzzle, method);
  if (!supported.ok) return printInvalid(supported.error, json);
  const modelNotes = flags.writeModel ? await writeModel(puzzle, method, flags.writeModel) : [];

  let partial: SolveOutcome | undefined;
  const onProgress = (outcome: SolveOutcome): void => {
    partial = outcome;
  };
  const outcome = await withProgress(
    jobs.search('solve', { puzzle, method, first, marks: picture?.marks }, flags.timeout, {
      onProgress,
    }),
    () => progressText(partial),
  );

  const scene = outcomeScene(puzzle, outcome);
  if (flags.png) await save(flags.png, await jobs.run('draw', scene));
  const { headline, details } = verdictOf(puzzle, outcome);
  const suggestion =
    outcome.status === 'multiple'
      ? await suggestGivenCells(puzzle, outcome.solutions[0], flags)
      : undefined;
  const fixes = outcome.diagnosis?.fixes ?? [];
  print(
    {
      status: outcome.status,
      message: [
        headline,
        `The puzzle is ${sizeOf(puzzle)}.`,
        ...details,
        ...(suggestion?.text ?? []),
        ...(picture && !json ? cluesRead(puzzle) : []),
        ...notes,
        ...modelNotes,
      ].join(json ? ' ' : '\n'),
      solutions: outcome.solutions.map((grid) => gridText(grid, puzzle.colours)),
      doubts: doubtsOf(picture),
      decidedBy: outcome.decidedBy,
      ms: Number(outcome.ms.toFixed(2)),
      ...(outcome.difficulty && {
        difficulty: outcome.difficulty,
        lineSolvable: outcome.difficulty !== 'needs trial and error',
      }),
      ...suggestion?.fields,
      ...(outcome.status === 'none' && { repairs: fixes.flatMap(({ repair }) => repair ?? []) }),
    },
    json,
    ...scene.grids.map((grid) => gridPicture(puzzle, grid)),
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
  const fewest = await jobs.search('fewestGiven', { puzzle, solution }, flags.timeout);
  const clues = makeText(withMoreGiven(puzzle, fewest.marks));
  return {
    text: [...offerText(puzzle, fewest), ...(flags.json ? [] : [clues])],
    fields: { ...givingFields(puzzle, fewest), clues },
  };
}

/** Returns notes to print. If the model cannot be built, the puzzle is still solved. */
async function writeModel(puzzle: Puzzle, method: Method, path: string): Promise<string[]> {
  const format = path.toLowerCase().split('.').at(-1);
  if (format !== 'lp' && format !== 'mps') {
    throw new Refusal('--write-model needs a file name that ends in .lp or .mps.');
  }
  const text = await jobs.run('exportModel', { puzzle, name: modelOf(method), format });
  if (!text.ok) return [`No model was written. ${text.error}`];
  await save(path, text.value);
  return [];
}
