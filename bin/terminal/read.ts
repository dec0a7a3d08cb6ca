import { makeJson } from '../../src/formats/json.ts';
import { doubtsOf } from '../../src/formats/reading-words.ts';
import { adviceOn, isPicture } from '../../src/formats/signature.ts';
import { makeText } from '../../src/formats/text.ts';
import { decidedCount, gridFor, gridText } from '../../src/puzzle/grid.ts';
import { sizeOf } from '../../src/puzzle/puzzle.ts';
import { readingScene } from '../../src/render/reading-scene.ts';
import { fail } from '../../src/util/result.ts';
import { EXIT } from './exit.ts';
import { readBytes, save } from './files.ts';
import { jobs } from './local-jobs.ts';
import { gridPicture, type OutputFlags, print, printInvalid } from './output.ts';

export async function runRead(file: string, flags: OutputFlags): Promise<number> {
  const bytes = await readBytes(file);
  const reading = isPicture(bytes)
    ? await jobs.look('readPicture', { bytes })
    : fail(
        adviceOn(bytes) ??
          'That is not a PNG, JPEG or WebP picture. For clues as text, use convert.',
      );
  if (!reading.ok)
    return printInvalid(reading.error, flags.json, {
      rows: [],
      columns: [],
      marks: [],
      doubts: [],
    });

  const { puzzle, notes, picture = { marks: gridFor(puzzle), doubts: [] } } = reading.value;
  if (flags.png) await save(flags.png, await jobs.run('draw', readingScene(puzzle, picture)));
  const isSure = picture.doubts.length === 0;
  const report = {
    status: isSure ? 'read' : 'doubtful',
    message: isSure ? `Read a ${sizeOf(puzzle)} puzzle.` : notes.join(' '),
    ...JSON.parse(makeJson([puzzle])),
    marks: gridText(picture.marks, puzzle.colours),
    doubts: doubtsOf(picture),
  };
  const marks = decidedCount(picture.marks) > 0 ? [gridPicture(puzzle, picture.marks)] : [];
  print(report, flags.json, makeText(puzzle), ...marks);
  return isSure ? EXIT.done : EXIT.no;
}
