/** English descriptions of given cells. */

import { contradictedBy } from '../puzzle/given.ts';
import { type Grid, placeName, placeOf } from '../puzzle/grid.ts';
import { cellsOf, type Line } from '../puzzle/line.ts';
import { type Mark, type Puzzle, widthOf } from '../puzzle/puzzle.ts';
import type { FewestGiven } from '../solver/fewest-given.ts';
import { capitalise, formatList, pluralise } from '../util/text.ts';
import { valueName } from './cell-words.ts';

/** "Row 1, column 5 is given as filled", if the grid marks a given cell of this line otherwise. */
export function changedGivenIn(puzzle: Puzzle, grid: Grid, line: Line): string | undefined {
  const cells = cellsOf(puzzle, line);
  const mark = contradictedBy(puzzle, grid).find(({ cell }) => cells.includes(cell));
  if (!mark) return undefined;
  return `${capitalise(placeName(mark.cell, grid.width))} is given as ${valueName(puzzle, mark.value)}.`;
}

/** "row 1 column 5 (filled) and row 2 column 2 (blank)". */
export function givenInWords(puzzle: Puzzle, marks: readonly Mark[], limit: number): string {
  const descriptions = marks.map(({ cell, value }) => {
    const { row, column } = placeOf(cell, widthOf(puzzle));
    return `row ${row} column ${column} (${valueName(puzzle, value)})`;
  });
  return formatList(descriptions, limit);
}

/** Says which cells make the solution unique, and whether their number is proved to be minimal. */
export function offerText(puzzle: Puzzle, { marks, isLeast }: FewestGiven): string[] {
  const noun = puzzle.given ? 'more given cell' : 'given cell';
  return [
    `With ${pluralise(marks.length, noun)} it has exactly one solution: ${givenInWords(puzzle, marks, 8)}.`,
    isLeast
      ? 'It is proved that no fewer would do.'
      : 'That is the fewest I found in time. It is not proved least.',
  ];
}
