import { loadAlbums } from '../../src/catalogue/albums.ts';
import { listAlbumCandidates } from '../../src/catalogue/printing.ts';
import type { PuzzleReading } from '../../src/formats/reading.ts';
import { t } from '../../src/i18n/translate.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '../../src/puzzle/limits.ts';
import type { PrintedPuzzle } from '../../src/render/print/booklet.ts';
import { checkPrintLimits, checkPuzzleCount, PRINT_LIMITS } from '../../src/render/print/limits.ts';
import type { PaperName } from '../../src/render/print/paper.ts';
import {
  CHECK_TIMEOUT_SECONDS,
  labelReadings,
  listPrintNotes,
  type PrintCandidate,
  toPrintedPuzzle,
} from '../../src/render/print/verdict.ts';
import type { SolveOutcome } from '../../src/solver/outcome.ts';
import { formatList, quote } from '../../src/util/text.ts';
import { EXIT_CODES, UsageError, unwrapOrThrow } from './exit.ts';
import { readFileSource, toNumberedPath, writeOutputFile } from './files.ts';
import { terminalJobs } from './local-jobs.ts';
import { toEnglish, withProgress } from './output.ts';

export interface PrintFlags {
  readonly out: string;
  readonly album?: string;
  readonly solutions?: boolean;
  readonly paper: PaperName;
  /** In seconds. */
  readonly timeout?: number;
}

export async function runPrint(files: readonly string[], flags: PrintFlags): Promise<number> {
  const { out, album, solutions = false, paper } = flags;
  const isPng = /\.png$/i.test(out);
  if (!isPng && !/\.pdf$/i.test(out)) {
    throw new UsageError('--out needs a file name that ends in .pdf or .png.');
  }
  if (isPng && solutions) {
    throw new UsageError(
      'A .png holds only the blank puzzle. For solutions, name a .pdf, or use solve --png.',
    );
  }
  if (files.length === 0 && album === undefined) {
    throw new UsageError('Give the puzzle files to print, or an album such as: --album first');
  }
  const candidates = [
    ...(album === undefined ? [] : findAlbumCandidates(album)),
    ...labelReadings(await readFiles(files)),
  ];
  const failure = checkPrintLimits(candidates.map(({ puzzle }) => puzzle));
  if (failure) throw new UsageError(t(failure.error));

  const puzzles: PrintedPuzzle[] = [];
  let exitCode: number = EXIT_CODES.success;
  for (const candidate of candidates) {
    const outcome = candidate.solution ? undefined : await solveCandidate(candidate, flags);
    puzzles.push(toPrintedPuzzle(candidate, outcome, solutions));
    if (outcome?.status === 'none') exitCode = Math.max(exitCode, EXIT_CODES.failure);
    if (outcome?.status === 'timeout' && solutions) exitCode = EXIT_CODES.timeout;
  }
  const report = isPng ? await writePictures(puzzles, out) : await writePdf(puzzles, out, paper);
  console.log([...report, ...toEnglish(listPrintNotes(candidates, puzzles))].join('\n'));
  return exitCode;
}

function findAlbumCandidates(name: string): PrintCandidate[] {
  const albums = loadAlbums();
  const album = albums.find(({ id, title }) =>
    [id, title.toLowerCase()].includes(name.toLowerCase()),
  );
  if (album) return listAlbumCandidates(album);
  const ids = formatList(
    albums.map(({ id }) => id),
    Infinity,
    'or',
  );
  throw new UsageError(`There is no album ${quote(name)}. Choose ${ids}.`);
}

async function readFiles(files: readonly string[]): Promise<PuzzleReading[]> {
  if (files.filter((file) => file === '-').length > 1) {
    throw new UsageError('Only one file can be standard input.');
  }
  const all: PuzzleReading[] = [];
  for (const file of files) {
    const { readings, count } = await terminalJobs.read(await readFileSource(file), {
      most: PRINT_LIMITS.puzzles,
    });
    const failure = checkPuzzleCount(Math.max(files.length, all.length + count));
    if (failure) throw new UsageError(t(failure.error));
    for (const [i, reading] of readings.entries()) {
      const place = count > 1 ? `${file}, puzzle ${i + 1}` : file;
      if (!reading.ok) throw new UsageError(`${place}: ${t(reading.error)}`);
      all.push(reading.value);
    }
  }
  return all;
}

function solveCandidate(
  { puzzle, label }: PrintCandidate,
  { solutions, timeout = solutions ? DEFAULT_TIMEOUT_SECONDS : CHECK_TIMEOUT_SECONDS }: PrintFlags,
): Promise<SolveOutcome> {
  return withProgress(
    terminalJobs.solve({ puzzle, method: 'auto', first: false }, timeout),
    () => `${t(label)}: solving.`,
  );
}

async function writePdf(
  puzzles: readonly PrintedPuzzle[],
  path: string,
  paper: PaperName,
): Promise<string[]> {
  const { pdf, summary, notes } = unwrapOrThrow(
    await terminalJobs.run('print', { puzzles, paper }),
  );
  await writeOutputFile(path, pdf);
  return [`Wrote ${path}: ${t(summary)}`, ...toEnglish(notes)];
}

async function writePictures(puzzles: readonly PrintedPuzzle[], path: string): Promise<string[]> {
  const paths = puzzles.map((_, i) => toNumberedPath(path, i, puzzles.length));
  for (const [i, { puzzle }] of puzzles.entries()) {
    await writeOutputFile(paths[i], await terminalJobs.run('draw', { puzzle, grids: [] }));
  }
  return [`Wrote ${formatList(paths)}.`];
}
