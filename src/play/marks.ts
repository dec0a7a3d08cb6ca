import { BLANK, createGrid, type Grid, satisfiesClue, UNKNOWN } from '../puzzle/grid.ts';
import { getLineCells, listLines } from '../puzzle/line.ts';
import { countFilledCells, type Puzzle } from '../puzzle/puzzle.ts';

/** The marks that players put in cells. The server and the board's page share these rules. */

/** Cells row by row: each a colour, `BLANK`, `UNKNOWN`, or one of the first two in pencil. */
export type CellMarks = readonly number[];

/** A pencil mark is tentative, so its cell counts as undecided. */
export const toPencilMark = (value: number): number => UNKNOWN - 1 - value;
export const isPencilMark = (mark: number): boolean => mark < UNKNOWN;
/** The value that a pencil mark stands for. Any other mark is returned unchanged. */
export const toPenMark = (mark: number): number => (isPencilMark(mark) ? UNKNOWN - 1 - mark : mark);

/** A change to one cell. It applies only if the cell still holds `from`, as its author saw it. */
export interface CellChange {
  readonly cell: number;
  readonly from: number;
  readonly to: number;
}

export const reverseChange = <Kind extends CellChange>(change: Kind): Kind => ({
  ...change,
  from: change.to,
  to: change.from,
});

export function applyCellChanges(marks: CellMarks, changes: readonly CellChange[]): CellMarks {
  const next = [...marks];
  for (const { cell, from, to } of changes) if (marks[cell] === from) next[cell] = to;
  return next;
}

/** Whether the puzzle has this cell, and the colour that is to go in it. */
export function isValidChange(
  { rows, columns, colours }: Puzzle,
  { cell, to }: CellChange,
): boolean {
  return cell < rows.length * columns.length && toPenMark(to) <= colours.length;
}

/** The marks as a grid, with pencil marks treated as undecided. */
export const marksToGrid = (puzzle: Puzzle, marks: CellMarks): Grid =>
  createGrid(puzzle, (cell) => Math.max(marks[cell], UNKNOWN));

/** Crosses out the undecided cells of each line that meets its clue. */
export function crossOutFinishedLines(puzzle: Puzzle, grid: Grid): Grid {
  const cells = [...grid.cells];
  for (const line of listLines(puzzle)) {
    if (!satisfiesClue(puzzle, grid, line)) continue;
    for (const cell of getLineCells(puzzle, line)) if (cells[cell] === UNKNOWN) cells[cell] = BLANK;
  }
  return { ...grid, cells };
}

/**
 * Counts filled cells whether they are right or wrong, so it gives nothing away. It stops at 99,
 * because only a won game is at 100.
 */
export function computePercentFilled({ rows }: Puzzle, marks: CellMarks): number {
  const filled = marks.filter((mark) => mark > BLANK).length;
  return Math.min(99, Math.floor((100 * filled) / (countFilledCells(rows) || 1)));
}
