import type { PuzzleReading } from '../../src/formats/reading.ts';
import { t } from '../../src/i18n/translate.ts';
import type { Result } from '../../src/util/result.ts';
import { EXIT_CODES } from './exit.ts';
import { toNumberedPath } from './files.ts';
import { printInvalid } from './output.ts';

/**
 * Prints a report on each puzzle of a file, and returns the highest of their exit codes. `toOwnPath`
 * numbers an output file if there are several puzzles.
 */
export async function reportEachPuzzle(
  readings: readonly Result<PuzzleReading>[],
  asJson: boolean | undefined,
  report: (
    reading: PuzzleReading,
    toOwnPath: (path?: string) => string | undefined,
  ) => Promise<number>,
): Promise<number> {
  let exitCode: number = EXIT_CODES.success;
  for (const [index, reading] of readings.entries()) {
    if (readings.length > 1 && !asJson)
      console.log(`${index > 0 ? '\n' : ''}Puzzle ${index + 1} of ${readings.length}`);
    const status = reading.ok
      ? await report(reading.value, (path) => path && toNumberedPath(path, index, readings.length))
      : printInvalid(t(reading.error), asJson);
    exitCode = Math.max(exitCode, status);
  }
  return exitCode;
}
