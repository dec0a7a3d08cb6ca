import type { GridReading } from '../formats/grid-reading.ts';
import { BLANK, formatCellPosition, toRowAndColumn, UNKNOWN } from '../puzzle/grid.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { formatList } from '../util/text.ts';
import { formatCellValue } from './cell-text.ts';

/** The wording for marks that may have been misread. */

const MAX_NAMED_CELLS = 6;

/** What a player sees in a cell: "empty", "crossed", "filled" or "r (red)". */
export function formatMark(puzzle: Puzzle, value: number): string {
  if (value === UNKNOWN) return 'empty';
  return value === BLANK ? 'crossed' : formatCellValue(puzzle, value);
}

/** Names the doubtful cells and what each was read as. Returns `undefined` if there are none. */
export function describeDoubtfulMarks(
  puzzle: Puzzle,
  { cells, width, doubtfulMarks = [] }: GridReading,
): string | undefined {
  if (doubtfulMarks.length === 0) return undefined;
  const readings = doubtfulMarks.map(
    (cell) => `${formatCellPosition(cell, width)} as ${formatMark(puzzle, cells[cell])}`,
  );
  return readings.length === 1
    ? `One cell is unclear in your picture. I read ${readings[0]}.`
    : `${readings.length} cells are unclear in your picture. I read ${formatList(readings, MAX_NAMED_CELLS)}.`;
}

/** The doubtful cells' rows and columns. Returns `undefined` for a grid that is not a picture's. */
export const listDoubtfulPositions = (
  grid: GridReading,
): { row: number; column: number }[] | undefined =>
  grid.doubtfulMarks?.map((cell) => toRowAndColumn(cell, grid.width));
