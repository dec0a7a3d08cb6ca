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

const EXITS: Record<Status, number> = {
  unique: EXIT.done,
  multiple: EXIT.done,
  solved: EXIT.done,
  none: EXIT.no,
  timeout: EXIT.timeout,
};

export async function runSolve(file: string | undefined, flags: SolveFlags): Promise<number> {
  const readings = await readAll(await sourceOf(file, flags));
  let exit: number = EXIT.done;
  const drawn = await drawnIn(flags.given);
  for (const [index, plain] of readings.entries()) {
    const reading =
      plain.ok && drawn !== undefined
        ? await jobs.run('give', { reading: plain.value, drawn })
        : plain;
    const heading = readings.length > 1 ? `Puzzle ${index + 1} of ${readings.length}` : '';
    if (heading && !flags.json) console.log(`${index > 0 ? '\n' : ''}${heading}`);
    const own = (path?: string): string | undefined =>
      path && numbered(path, index, readings.length);
    const ownFlags = { ...flags, png: own(flags.png), writeModel: own(flags.writeModel) };
    const status = reading.ok
      ? await solveOne(reading.value, ownFlags)
      : printInvalid(reading.error, flags.json);
    exit = Math.max(exit, status);
  }
  return exit;
}

async function sourceOf(file: string | undefined, { rows, columns }: SolveFlags): Promise<Source> {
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

/** The flag is the grid itself, unless it names a file. */
async function drawnIn(given: string | undefined): Promise<Drawn | undefined> {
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

  let soFar: SolveOutcome | undefined;
  const onProgress = (outcome: SolveOutcome): void => {
    soFar = outcome;
  };
  const outcome = await withProgress(
    jobs.search('solve', { puzzle, method, first, marks: picture?.marks }, flags.timeout, {
      onProgress,
    }),
    () => progressText(soFar),
  );

  const scene = outcomeScene(puzzle, outcome);
  if (flags.png) await save(flags.png, await jobs.run('draw', scene));
  const { headline, details } = verdictOf(puzzle, outcome);
  const offer =
    outcome.status === 'multiple' ? await offerFor(puzzle, outcome.solutions[0], flags) : undefined;
  const fixes = outcome.diagnosis?.fixes ?? [];
  print(
    {
      status: outcome.status,
      message: [
        headline,
        `The puzzle is ${sizeOf(puzzle)}.`,
        ...details,
        ...(offer?.text ?? []),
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
      ...offer?.fields,
      ...(outcome.status === 'none' && { repairs: fixes.flatMap(({ repair }) => repair ?? []) }),
    },
    json,
    ...scene.grids.map((grid) => gridPicture(puzzle, grid)),
  );
  return EXITS[outcome.status];
}

/** The given cells that would leave only this solution, or else the way to ask for them. */
async function offerFor(
  puzzle: Puzzle,
  solution: Grid,
  flags: SolveFlags,
): Promise<{ text: string[]; fields?: object }> {
  if (!flags.fewestGiven) {
    return {
      text: flags.json ? [] : ['Add --fewest-given for the cells that would leave only the first.'],
    };
  }
  const giving = await jobs.search('fewestGiven', { puzzle, solution }, flags.timeout);
  const clues = makeText(withMoreGiven(puzzle, giving.marks));
  return {
    text: [...offerText(puzzle, giving), ...(flags.json ? [] : [clues])],
    fields: { ...givingFields(puzzle, giving), clues },
  };
}

/** A model that cannot be built is a note, not a reason to withhold the verdict. */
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
