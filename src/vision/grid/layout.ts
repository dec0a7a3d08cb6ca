import type { Axis, Line } from '../../puzzle/line.ts';
import { type BoundingBox, toBoundingBox } from '../image/geometry.ts';
import type { ImageView } from '../image/view.ts';

/** Clues come before their lines (to the left, or above) or after them. */
export type ClueSide = 'before' | 'after';

/** The fewest rows or columns that a detected grid may have. */
export const MIN_GRID_LINES = 3;

/** Where a puzzle's rows, columns and clues are in a view. */
export interface DetectedLayout {
  readonly view: ImageView;
  /** The boundaries of the rows from the top, and of the columns from the left. */
  readonly bounds: Record<Axis, readonly number[]>;
  readonly sides: Record<Axis, ClueSide>;
  /**
   * In a ruled grid, the outer lines that the rules do not confirm. They count only if they have a clue.
   */
  readonly unruledEnds: readonly Line[];
  /**
   * The outer lines just beyond which a number was left out, because the grid has no rules there.
   */
  readonly trimmedEnds: readonly Line[];
  /**
   * Whether the rules between the lines of each axis continue past the grid to the picture's edge.
   */
  readonly rulesReachEdge: Record<Axis, boolean>;
}

export const lineCountOf = ({ bounds }: DetectedLayout, axis: Axis): number =>
  bounds[axis].length - 1;

/** The cells' boxes, row by row. */
export function toCellBoxes({ row, column }: DetectedLayout['bounds']): BoundingBox[] {
  return row.slice(1).flatMap((bottom, y) =>
    column.slice(1).map((right, x) => ({
      x: column[x],
      y: row[y],
      width: right - column[x],
      height: bottom - row[y],
    })),
  );
}

export function toGridBox({ row, column }: DetectedLayout['bounds']): BoundingBox {
  return toBoundingBox([
    { x: column[0], y: row[0] },
    { x: Math.max(...column), y: Math.max(...row) },
  ]);
}
