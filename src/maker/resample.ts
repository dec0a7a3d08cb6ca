import { BLANK, type Grid } from '../puzzle/grid.ts';
import { LIMITS } from '../puzzle/limits.ts';

/** Crops and resizes grids. */

/** A grid whose cells may be a typed array, as they are when it has one for each pixel of a picture. */
export type Bitmap = Omit<Grid, 'cells'> & { readonly cells: Grid['cells'] | Uint8Array };

/** A rectangle of cells. `right` and `bottom` are exclusive. */
export type GridBounds = Readonly<Record<'left' | 'top' | 'right' | 'bottom', number>>;

/**
 * Finds the smallest rectangle that contains every filled cell. The grid must have at least one.
 */
export function findFilledBounds({ width, height, cells }: Bitmap): GridBounds {
  let [left, top, right, bottom] = [width, height, 0, 0];
  cells.forEach((value, cell) => {
    if (value === BLANK) return;
    const [x, y] = [cell % width, Math.floor(cell / width)];
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + 1);
    bottom = Math.max(bottom, y + 1);
  });
  return { left, top, right, bottom };
}

export function cropBitmap(bitmap: Bitmap, { left, top, right, bottom }: GridBounds): Bitmap {
  const [width, height] = [right - left, bottom - top];
  const cells = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const first = (top + y) * bitmap.width + left;
    cells.set(bitmap.cells.slice(first, first + width), y * width);
  }
  return { width, height, cells };
}

export const toGrid = ({ width, height, cells }: Bitmap): Grid => ({
  width,
  height,
  cells: [...cells],
});

/** Removes a grid's blank margins. */
export const trimBlankMargins = (grid: Grid): Grid =>
  toGrid(cropBitmap(grid, findFilledBounds(grid)));

/**
 * Resizes a grid to `size` cells on its longer side. A new cell is filled if at least `minCoverage`
 * of its area was filled, and takes the commonest colour there.
 */
export function resampleGrid(grid: Bitmap, size: number, minCoverage = 0.5): Grid {
  const scale = size / Math.max(grid.width, grid.height);
  const [width, height] = [grid.width, grid.height].map((side) =>
    Math.max(1, Math.round(side * scale)),
  );
  const getSourceRange = (i: number, from: number, to: number): [number, number] => {
    const start = Math.floor((i * from) / to);
    return [start, Math.max(start + 1, Math.floor(((i + 1) * from) / to))];
  };
  const cells = Array.from({ length: width * height }, (_, cell) => {
    const [left, right] = getSourceRange(cell % width, grid.width, width);
    const [top, bottom] = getSourceRange(Math.floor(cell / width), grid.height, height);
    const votes = Array<number>(LIMITS.colours + 1).fill(0);
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) votes[grid.cells[y * grid.width + x]]++;
    }
    if (votes[BLANK] > (1 - minCoverage) * (right - left) * (bottom - top)) return BLANK;
    return votes.indexOf(Math.max(...votes.slice(1)), 1);
  });
  return { width, height, cells };
}
