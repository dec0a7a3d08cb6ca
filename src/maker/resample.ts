import { BLANK, type Grid, rowsOf } from '../puzzle/grid.ts';
import { LIMITS } from '../puzzle/limits.ts';

/** The grid without its empty margins. It must have a filled cell. */
export function cropped(grid: Grid): Grid {
  const rows = rowsOf(grid);
  const isInked = (row: readonly number[]): boolean => row.some((value) => value !== BLANK);
  const kept = rows.slice(rows.findIndex(isInked), rows.findLastIndex(isInked) + 1);
  const inked = rows[0].map((_, x) => kept.some((row) => row[x] !== BLANK));
  const [left, right] = [inked.indexOf(true), inked.lastIndexOf(true) + 1];
  return {
    width: right - left,
    height: kept.length,
    cells: kept.flatMap((row) => row.slice(left, right)),
  };
}

/** The grid with `size` cells on its longer side. A cell is inked if this share of it was. */
export function resampled(grid: Grid, size: number, share = 0.5): Grid {
  const scale = size / Math.max(grid.width, grid.height);
  const [width, height] = [grid.width, grid.height].map((side) =>
    Math.max(1, Math.round(side * scale)),
  );
  const span = (i: number, from: number, to: number): [number, number] => {
    const start = Math.floor((i * from) / to);
    return [start, Math.max(start + 1, Math.floor(((i + 1) * from) / to))];
  };
  const cells = Array.from({ length: width * height }, (_, cell) => {
    const [left, right] = span(cell % width, grid.width, width);
    const [top, bottom] = span(Math.floor(cell / width), grid.height, height);
    const votes = Array<number>(LIMITS.colours + 1).fill(0);
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) votes[grid.cells[y * grid.width + x]]++;
    }
    if (votes[BLANK] > (1 - share) * (right - left) * (bottom - top)) return BLANK;
    return votes.indexOf(Math.max(...votes.slice(1)), 1);
  });
  return { width, height, cells };
}
