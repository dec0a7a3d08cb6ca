import type { PuzzleReading } from '../../src/formats/reading.ts';
import { t } from '../../src/i18n/translate.ts';
import type { ModelSummary } from '../../src/solver/milp/comparison.ts';
import {
  describeModels,
  explainRelaxations,
  explainTightModel,
  RELAXATION_PICTURE_NOTE,
} from '../../src/solver/milp/comparison-text.ts';
import { reportEachPuzzle } from './each-puzzle.ts';
import { EXIT_CODES } from './exit.ts';
import { readFileSource, writeOutputFile } from './files.ts';
import { readAllPuzzles, terminalJobs } from './local-jobs.ts';
import { type OutputAndTimeoutFlags, printReport, toEnglish } from './output.ts';

export async function runModel(file: string, flags: OutputAndTimeoutFlags): Promise<number> {
  const readings = await readAllPuzzles(await readFileSource(file));
  return reportEachPuzzle(readings, flags.json, (reading, toOwnPath) =>
    printModels(reading, { ...flags, png: toOwnPath(flags.png) }),
  );
}

async function printModels(
  { puzzle, notes }: PuzzleReading,
  { png, json, timeout }: OutputAndTimeoutFlags,
): Promise<number> {
  const comparison = await terminalJobs.runLongSearch('compareModels', { puzzle }, timeout);
  const { models } = comparison;
  const relaxations = explainRelaxations(puzzle, comparison);
  if (png && relaxations)
    await writeOutputFile(png, await terminalJobs.run('drawRelaxations', { puzzle, models }));

  const pictureNote = relaxations
    ? t(RELAXATION_PICTURE_NOTE)
    : 'No picture was written, because no model was relaxed.';
  const paragraphs = [
    [t(explainTightModel(puzzle, comparison))],
    relaxations ? [t(relaxations)] : [],
    toEnglish(describeModels(comparison)),
    [...(png ? [pictureNote] : []), ...toEnglish(notes)],
  ].filter((lines) => lines.length > 0);
  const message = json
    ? paragraphs.flat().join(' ')
    : paragraphs.map((lines) => lines.join('\n')).join('\n\n');
  printReport({ status: 'compared', message, models: models.map(toModelJson) }, json);
  return EXIT_CODES.success;
}

const toModelJson = ({ method, size, relaxation, message }: ModelSummary): object => ({
  method,
  ...size,
  lpObjective: relaxation?.bound,
  fractionalCells: relaxation?.fractionalCells,
  message: message && t(message),
});
