import { Mutex } from 'async-mutex';
import { looksLikeDrawing } from '../../src/formats/answer/parse-drawing.ts';
import { decodeText } from '../../src/formats/decode-text.ts';
import { isPicture } from '../../src/formats/file-signature.ts';
import type { PuzzleReading } from '../../src/formats/reading.ts';
import { describeDoubtfulLines } from '../../src/formats/reading-text.ts';
import { verbatim } from '../../src/i18n/message.ts';
import { t } from '../../src/i18n/translate.ts';
import {
  type Drawing,
  drawingToPuzzle,
  isBlankDrawing,
  puzzleToDrawing,
  toPuzzleAndPicture,
} from '../../src/maker/drawing.ts';
import { addDrawing, checkDrawingSize, listDrawings } from '../../src/play/drawings.ts';
import { issueHomeToken } from '../../src/play/links.ts';
import { DEFAULT_TIMEOUT_SECONDS, LIMITS } from '../../src/puzzle/limits.ts';
import { heightOf, type Puzzle, widthOf } from '../../src/puzzle/puzzle.ts';
import type { Services } from '../../src/services/services.ts';
import { computeFingerprint } from '../../src/store/puzzles.ts';
import { fail, ok, type Result } from '../../src/util/result.ts';
import { UsageError, unwrapOrThrow } from './exit.ts';
import { checkWritable, readInputBytes } from './files.ts';
import { terminalJobs } from './local-jobs.ts';
import { LOCAL_PLAYER, type LocalServerFlags, serveLocally } from './local-server.ts';
import { toEnglish } from './output.ts';
import { writePuzzleFile } from './puzzle-file.ts';

interface EditFlags extends LocalServerFlags {
  readonly out?: string;
}

/** Serves the editor on 127.0.0.1 until the process is told to stop. */
export async function runEdit(file: string | undefined, flags: EditFlags): Promise<number> {
  const { out } = flags;
  if (out && /\.(png|pdf)$/i.test(out)) {
    throw new UsageError(
      '--out writes a puzzle file, such as a .non. To make a .png or a .pdf of that, use nonogram print.',
    );
  }
  if (out) await checkWritable(out);
  const start = file === undefined ? undefined : unwrapOrThrow(await readDrawing(file, flags));
  return serveLocally(flags, { screen: 'editor', work: 'drawings' }, async (services) => {
    const id = start ? await findOrAddDrawing(services, start) : '';
    const mutex = new Mutex();
    return {
      startScreen: `edit//${id}`,
      issueLocalToken: () => issueHomeToken(services, LOCAL_PLAYER),
      writeDrawing: out
        ? (drawing) => mutex.runExclusive(() => writeDrawing(out, drawing))
        : undefined,
    };
  });
}

interface OpenedFile {
  readonly drawing: Drawing;
  /** Absent if the file held a picture. */
  readonly puzzle?: Puzzle;
}

/**
 * A puzzle file holds only clues, and those of an unfinished drawing fit other pictures too. So if
 * a saved drawing has that very puzzle, it is opened in place of the solver's picture.
 */
async function findOrAddDrawing(
  services: Services,
  { drawing, puzzle }: OpenedFile,
): Promise<string> {
  const original =
    puzzle &&
    (await listDrawings(services, LOCAL_PLAYER)).find(
      (saved) =>
        saved.drawing.title === drawing.title &&
        computeFingerprint(drawingToPuzzle(saved.drawing).puzzle) === computeFingerprint(puzzle),
    );
  return original?.id ?? unwrapOrThrow(await addDrawing(services, LOCAL_PLAYER, drawing));
}

/** A puzzle opens as its solution. Any other picture or text is reduced, as `create` reduces it. */
async function readDrawing(file: string, flags: EditFlags): Promise<Result<OpenedFile>> {
  const bytes = await readInputBytes(file);
  const { readings, count } = await terminalJobs.read({ bytes, name: file }, { most: 1 });
  const [reading] = readings;
  if (count > 1) console.error(`That file has ${count} puzzles. I used the first.`);
  const solved = reading.ok ? await solveToDrawing(reading.value.puzzle) : reading;
  if (reading.ok && solved.ok) {
    for (const note of listReadingNotes(reading.value, flags)) console.error(note);
    return ok({ drawing: solved.value, puzzle: reading.value.puzzle });
  }
  const colours = isPicture(bytes) ? 1 : LIMITS.colours;
  const sketch = await terminalJobs.run('sketch', { source: bytes, colours });
  if (!sketch.ok) return solved.ok || (!reading.ok && isDrawn(bytes)) ? sketch : solved;
  console.error('I found no puzzle to solve in that file, so I opened it as a picture.');
  const { puzzle, picture } = toPuzzleAndPicture(sketch.value.picture);
  return ok({ drawing: puzzleToDrawing(puzzle, picture) });
}

/** Whether the file was meant as a picture, and so is not to be faulted for its clues. */
function isDrawn(bytes: Uint8Array): boolean {
  if (isPicture(bytes)) return true;
  const text = decodeText(bytes);
  return text.ok && looksLikeDrawing(text.value);
}

function listReadingNotes({ puzzle, notes, picture }: PuzzleReading, { out }: EditFlags): string[] {
  const { title: _, ...credits } = puzzle.about ?? {};
  return [
    ...toEnglish(notes),
    ...(picture?.doubts.length ? [t(describeDoubtfulLines(puzzle, picture.doubts))] : []),
    ...(out && Object.values(credits).some(Boolean)
      ? [`The editor keeps a title but no credits, so ${out} will not have that file’s.`]
      : []),
  ];
}

async function solveToDrawing(puzzle: Puzzle): Promise<Result<Drawing>> {
  const sizeFailure = checkDrawingSize(widthOf(puzzle), heightOf(puzzle));
  if (sizeFailure) return sizeFailure;
  const { status, solutions } = await terminalJobs.solve({
    puzzle,
    method: 'auto',
    first: false,
  });
  if (status === 'none')
    return fail(
      verbatim(
        'That puzzle has no solution, so it has no picture to edit. Give it to nonogram solve to look for the typo.',
      ),
    );
  if (solutions.length === 0)
    return fail(
      verbatim(
        `I could not solve that puzzle in ${DEFAULT_TIMEOUT_SECONDS} s, so I have no picture to edit.`,
      ),
    );
  if (status === 'multiple')
    console.error('That puzzle has several solutions. I opened one of them.');
  return ok(puzzleToDrawing(puzzle, solutions[0]));
}

/** An empty drawing is not written, so that it cannot replace a puzzle. */
async function writeDrawing(path: string, drawing: Drawing): Promise<Result<void>> {
  try {
    if (!isBlankDrawing(drawing)) await writePuzzleFile(path, drawingToPuzzle(drawing).puzzle);
    return ok(undefined);
  } catch (error) {
    if (error instanceof UsageError) return fail(verbatim(error.message));
    throw error;
  }
}
