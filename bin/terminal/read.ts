import {
  describeDoubtfulMarks,
  listDoubtfulPositions,
} from '../../src/coach/doubtful-marks-text.ts';
import { describeUnsupportedPicture, isPicture } from '../../src/formats/file-signature.ts';
import { formatJson } from '../../src/formats/files/json.ts';
import { toGridReading } from '../../src/formats/grid-reading.ts';
import { listDoubtfulLineNames } from '../../src/formats/reading-text.ts';
import { formatTypedClues } from '../../src/formats/typed/text.ts';
import { joinSentences, verbatim } from '../../src/i18n/message.ts';
import { t } from '../../src/i18n/translate.ts';
import { countDecidedCells, createGrid, formatGridRows } from '../../src/puzzle/grid.ts';
import { formatPuzzleSize } from '../../src/puzzle/puzzle.ts';
import { buildReadingScene } from '../../src/render/scene-builders.ts';
import { fail } from '../../src/util/result.ts';
import { EXIT_CODES } from './exit.ts';
import { readInputBytes, writeOutputFile } from './files.ts';
import { terminalJobs } from './local-jobs.ts';
import { formatTerminalGrid, type OutputFlags, printInvalid, printReport } from './output.ts';

export async function runRead(file: string, flags: OutputFlags): Promise<number> {
  const bytes = await readInputBytes(file);
  const reading = isPicture(bytes)
    ? await terminalJobs.run('readPicture', { bytes })
    : fail(
        describeUnsupportedPicture(bytes) ??
          verbatim('That is not a PNG, JPEG or WebP picture. For clues as text, use convert.'),
      );
  if (!reading.ok)
    return printInvalid(t(reading.error), flags.json, {
      rows: [],
      columns: [],
      marks: [],
      doubts: [],
      doubtfulMarks: [],
    });

  const { puzzle, notes, picture = { marks: createGrid(puzzle), doubts: [] } } = reading.value;
  if (flags.png)
    await writeOutputFile(
      flags.png,
      await terminalJobs.run('draw', buildReadingScene(puzzle, picture)),
    );
  const isSure = picture.doubts.length === 0;
  const grid = toGridReading(picture);
  const sentences = [
    isSure && `Read a ${formatPuzzleSize(puzzle)} puzzle.`,
    ...notes,
    describeDoubtfulMarks(puzzle, grid),
  ];
  const report = {
    status: isSure ? 'read' : 'doubtful',
    message: t(joinSentences(sentences)),
    ...JSON.parse(formatJson([puzzle])),
    marks: formatGridRows(picture.marks, puzzle.colours),
    doubts: listDoubtfulLineNames(picture.doubts),
    doubtfulMarks: listDoubtfulPositions(grid) ?? [],
  };
  const marks =
    countDecidedCells(picture.marks) > 0 ? [formatTerminalGrid(puzzle, picture.marks)] : [];
  printReport(report, flags.json, formatTypedClues(puzzle), ...marks);
  return isSure ? EXIT_CODES.success : EXIT_CODES.failure;
}
