import type { Axis, Line } from '../../puzzle/line.ts';
import { type Box, boxAround } from '../image/geometry.ts';
import type { View } from '../image/view.ts';
import type { Frame } from './frames.ts';

/** Where a puzzle is in a view. */
export interface Layout {
  readonly view: View;
  /** The boundaries of the rows from the top, and of the columns from the left. */
  readonly bounds: Record<Axis, readonly number[]>;
  readonly sides: Frame['sides'];
  /** The lines at its ends that only digits speak for, in a grid that is otherwise ruled. */
  readonly unruled: readonly Line[];
  /** The lines at its ends beside which a number was left out, for lack of a ruled band. */
  readonly shortened: readonly Line[];
  /** The rules between the lines of this axis go on past the grid, right to the picture's edge. */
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
