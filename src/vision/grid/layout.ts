import type { Axis, Line } from '../../puzzle/line.ts';
import { type Box, boxAround } from '../image/geometry.ts';
import type { View } from '../image/view.ts';

/** Clues come before their lines (to the left, or above) or after them. */
export type Side = 'before' | 'after';

/** The fewest rows or columns that a detected grid may have. */
export const LEAST_LINES = 3;

/** Where a puzzle's rows, columns and clues are in a view. */
export interface Layout {
  readonly view: View;
  /** The boundaries of the rows from the top, and of the columns from the left. */
  readonly bounds: Record<Axis, readonly number[]>;
  readonly sides: Record<Axis, Side>;
  /**
   * In a ruled grid, the outer lines that have no rules, and are included only for their digits.
   */
  readonly unruled: readonly Line[];
  /**
   * The outer lines just beyond which a number was left out, because the grid has no rules there.
   */
  readonly shortened: readonly Line[];
  /**
   * Whether the rules between the lines of each axis continue past the grid to the picture's edge.
   */
  readonly runsOff: Record<Axis, boolean>;
}

export const lineCount = ({ bounds }: Layout, axis: Axis): number => bounds[axis].length - 1;

/** The cells' boxes, row by row. */
export function cellBoxes({ row, column }: Layout['bounds']): Box[] {
  return row.slice(1).flatMap((bottom, y) =>
    column.slice(1).map((right, x) => ({
      x: column[x],
      y: row[y],
      width: right - column[x],
      height: bottom - row[y],
    })),
  );
}

export function gridBox({ row, column }: Layout['bounds']): Box {
  return boxAround([
    { x: column[0], y: row[0] },
    { x: Math.max(...column), y: Math.max(...row) },
  ]);
}
