/** English descriptions of given cells. */

import { findGivenConflicts } from '../puzzle/given.ts';
import { formatCellPosition, type Grid, toRowAndColumn } from '../puzzle/grid.ts';
import { getLineCells, type Line } from '../puzzle/line.ts';
import { type Mark, type Puzzle, widthOf } from '../puzzle/puzzle.ts';
import type { FewestGiven } from '../solver/fewest-given.ts';
import { capitalise, formatList, pluralise } from '../util/text.ts';
import { formatCellValue } from './cell-text.ts';

/** "Row 1, column 5 is given as filled", if the grid marks a given cell of this line otherwise. */
export function describeChangedGiven(puzzle: Puzzle, grid: Grid, line: Line): string | undefined {
  const cells = getLineCells(puzzle, line);
  const mark = findGivenConflicts(puzzle, grid).find(({ cell }) => cells.includes(cell));
  if (!mark) return undefined;
  return `${capitalise(formatCellPosition(mark.cell, grid.width))} is given as ${formatCellValue(puzzle, mark.value)}.`;
}

/** "row 1 column 5 (filled) and row 2 column 2 (blank)". */
export function describeGivenCells(puzzle: Puzzle, marks: readonly Mark[], limit: number): string {
  const descriptions = marks.map(({ cell, value }) => {
    const { row, column } = toRowAndColumn(cell, widthOf(puzzle));
    return `row ${row} column ${column} (${formatCellValue(puzzle, value)})`;
  });
  return formatList(descriptions, limit);
}

/** Says which cells make the solution unique, and whether their number is proved to be minimal. */
export function describeFewestGiven(puzzle: Puzzle, { marks, isLeast }: FewestGiven): string[] {
  const noun = puzzle.given ? 'more given cell' : 'given cell';
  return [
    `With ${pluralise(marks.length, noun)} it has exactly one solution: ${describeGivenCells(puzzle, marks, 8)}.`,
    isLeast
      ? 'It is proved that no fewer would do.'
      : 'That is the fewest I found in time. It is not proved least.',
  ];
}
