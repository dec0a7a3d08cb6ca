import { BLANK, type Grid, gridFor, meetsClue, UNKNOWN } from '../puzzle/grid.ts';
import { cellsOf, linesOf } from '../puzzle/line.ts';
import { type Puzzle, totalOf } from '../puzzle/puzzle.ts';

/** The marks that players put in cells. The server and the board's page share these rules. */

/** Cells row by row: each a colour, `BLANK`, `UNKNOWN`, or one of the first two in pencil. */
export type Marks = readonly number[];

/** A pencil mark is tentative, so its cell counts as undecided. */
export const pencilled = (value: number): number => UNKNOWN - 1 - value;
export const isPencilled = (mark: number): boolean => mark < UNKNOWN;
/** The value that a pencil mark stands for. Any other mark is returned unchanged. */
export const inked = (mark: number): number => (isPencilled(mark) ? UNKNOWN - 1 - mark : mark);

/** A change to one cell. It applies only if the cell still holds `from`, as its author saw it. */
export interface Change {
  readonly cell: number;
  readonly from: number;
  readonly to: number;
}

export const reversed = <Kind extends Change>(change: Kind): Kind => ({
  ...change,
  from: change.to,
  to: change.from,
});

export function changed(marks: Marks, changes: readonly Change[]): Marks {
  const next = [...marks];
  for (const { cell, from, to } of changes) if (marks[cell] === from) next[cell] = to;
  return next;
}

/** Whether the puzzle has this cell, and the colour that is to go in it. */
export function fits({ rows, columns, colours }: Puzzle, { cell, to }: Change): boolean {
  return cell < rows.length * columns.length && inked(to) <= colours.length;
}

/** The marks as a grid, with pencil marks treated as undecided. */
export const gridOf = (puzzle: Puzzle, marks: Marks): Grid =>
  gridFor(puzzle, (cell) => Math.max(marks[cell], UNKNOWN));

/** Crosses out the undecided cells of each line that meets its clue. */
export function crossedOut(puzzle: Puzzle, grid: Grid): Grid {
  const cells = [...grid.cells];
  for (const line of linesOf(puzzle)) {
    if (!meetsClue(puzzle, grid, line)) continue;
    for (const cell of cellsOf(puzzle, line)) if (cells[cell] === UNKNOWN) cells[cell] = BLANK;
  }
  return { ...grid, cells };
}

/**
 * Counts filled cells whether they are right or wrong, so it gives nothing away. It stops at 99,
 * because only a won game is at 100.
 */
export function percentFilled({ rows }: Puzzle, marks: Marks): number {
  const filled = marks.filter((mark) => mark > BLANK).length;
  return Math.min(99, Math.floor((100 * filled) / (totalOf(rows) || 1)));
}
