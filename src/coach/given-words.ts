import { contradictedBy } from '../puzzle/given.ts';
import { type Grid, placeName, placeOf } from '../puzzle/grid.ts';
import { cellsOf, type Line } from '../puzzle/line.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { type Mark, widthOf } from '../puzzle/puzzle.ts';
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
export function givenInWords(puzzle: Puzzle, marks: readonly Mark[], most: number): string {
  const each = marks.map(({ cell, value }) => {
    const { row, column } = placeOf(cell, widthOf(puzzle));
    return `row ${row} column ${column} (${valueName(puzzle, value)})`;
  });
  return formatList(each, most);
}

/** What makes a solution the only one, and how sure it is that no fewer cells would. */
export function offerText(puzzle: Puzzle, { marks, isLeast }: FewestGiven): string[] {
  const more = puzzle.given ? 'more given cell' : 'given cell';
  return [
    `With ${pluralise(marks.length, more)} it has exactly one solution: ${givenInWords(puzzle, marks, 8)}.`,
    isLeast
      ? 'It is proved that no fewer would do.'
      : 'That is the fewest I found in time. It is not proved least.',
  ];
}
