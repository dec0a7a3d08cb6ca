import { msg } from '../../i18n/message.ts';
import { countClueNumbers, isColoured, type Puzzle } from '../../puzzle/puzzle.ts';
import { MEGABYTE, sum } from '../../util/numbers.ts';
import { type Failure, fail } from '../../util/result.ts';
import { formatMegabytes } from '../../util/text.ts';

/** The most that one PDF may hold. */
export const PRINT_LIMITS = {
  puzzles: 50,
  /** The time to draw a page grows with the numbers in its clues, and with its cells. */
  clueNumbers: 40_000,
  cells: 100_000,
  bytes: 10 * MEGABYTE,
} as const;

export function checkPuzzleCount(count: number): Failure | undefined {
  const limit = PRINT_LIMITS.puzzles;
  if (count <= limit) return undefined;
  return fail(
    msg(
      'That is {count, plural, one {{count} puzzle} other {{count} puzzles}}, and I print at most {limit} at a time.',
      { count, limit },
    ),
  );
}

function checkCellCount(count: number): Failure | undefined {
  const limit = PRINT_LIMITS.cells;
  if (count <= limit) return undefined;
  return fail(
    msg(
      'That is {count, plural, one {{count, number} cell} other {{count, number} cells}}, and I print at most {limit, number} at a time.',
      { count, limit },
    ),
  );
}

function checkClueNumberCount(count: number): Failure | undefined {
  const limit = PRINT_LIMITS.clueNumbers;
  if (count <= limit) return undefined;
  return fail(
    msg(
      'That is {count, plural, one {{count, number} clue number} other {{count, number} clue numbers}}, and I print at most {limit, number} at a time.',
      { count, limit },
    ),
  );
}

export function checkPrintLimits(puzzles: readonly Puzzle[]): Failure | undefined {
  const cells = puzzles.map(({ rows, columns }) => rows.length * columns.length);
  const numbers = puzzles.map(countClueNumbers);
  return (
    checkPuzzleCount(puzzles.length) ??
    checkCellCount(sum(cells)) ??
    checkClueNumberCount(sum(numbers))
  );
}

/** Fewer bytes than a PDF has been seen to take for each number in its clues. */
const MIN_BYTES_PER_NUMBER = { plain: 2, coloured: 15 };

/** A size that a PDF with a page for each of these puzzles will exceed. */
export const estimatePdfBytes = (pages: readonly Puzzle[]): number =>
  sum(
    pages.map(
      (puzzle) =>
        countClueNumbers(puzzle) * MIN_BYTES_PER_NUMBER[isColoured(puzzle) ? 'coloured' : 'plain'],
    ),
  );

/** `maxBytes` counts where it is lower than the usual limit. */
export function checkPdfSize(bytes: number, maxBytes = Infinity): Failure | undefined {
  const limit = Math.min(maxBytes, PRINT_LIMITS.bytes);
  if (bytes <= limit) return undefined;
  return fail(
    msg(
      'The PDF would be larger than the limit of {limit}. Print fewer puzzles at a time, or leave out the solutions.',
      { limit: formatMegabytes(limit) },
    ),
  );
}
