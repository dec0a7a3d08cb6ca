import type { GridReading } from '../formats/grid-reading.ts';
import { BLANK, formatCellPosition, toRowAndColumn, UNKNOWN } from '../puzzle/grid.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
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
  if (readings.length === 1) return `One cell is unclear in your picture. I read ${readings[0]}.`;
  const named = readings.slice(0, MAX_NAMED_CELLS).join('; ');
  const which = readings.length > MAX_NAMED_CELLS ? 'Among them, I' : 'I';
  return `${readings.length} cells are unclear in your picture. ${which} read ${named}.`;
}

/** The doubtful cells' rows and columns. Returns `undefined` for a grid that is not a picture's. */
export const listDoubtfulPositions = (
  grid: GridReading,
): { row: number; column: number }[] | undefined =>
  grid.doubtfulMarks?.map((cell) => toRowAndColumn(cell, grid.width));
