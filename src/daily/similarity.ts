import { BLANK, type Grid, getGridRows } from '../puzzle/grid.ts';
import { range, sum } from '../util/numbers.ts';

/**
 * Detects whether two grids show the same picture, even if one is rotated, mirrored, shifted or
 * slightly altered.
 */

type Rows = readonly (readonly number[])[];

/** The widths of matching pictures may differ by this many cells, and so may their heights. */
export const MAX_SIDE_DIFFERENCE = 2;
/** How many cells may differ, as fractions of the picture's area and of its filled cells. */
const MAX_MISMATCH_RATIO = { ofArea: 0.08, ofFilled: 0.15 };

export function isSamePicture(picture: Grid, other: Grid): boolean {
  const [rows, otherRows] = [trimMargins(picture), trimMargins(other)];
  if (rows.length === 0 || otherRows.length === 0) return false;
  const cells = rows.flat();
  const maxMismatches = Math.min(
    MAX_MISMATCH_RATIO.ofArea * cells.length,
    MAX_MISMATCH_RATIO.ofFilled * cells.filter(isFilled).length,
  );
  if (
    Math.abs(cells.filter(isFilled).length - otherRows.flat().filter(isFilled).length) >
    maxMismatches
  ) {
    return false;
  }
  return listOrientations(otherRows).some((oriented) => {
    const sizeDifferences = [oriented[0].length - rows[0].length, oriented.length - rows.length];
    if (sizeDifferences.some((cells) => Math.abs(cells) > MAX_SIDE_DIFFERENCE)) return false;
    const [xOffsets, yOffsets] = sizeDifferences.map((n) =>
      range(Math.abs(n) + 1).map((by) => by * Math.sign(n)),
    );
    return xOffsets.some((x) =>
      yOffsets.some((y) => countMismatches(rows, oriented, x, y) <= maxMismatches),
    );
  });
}

const isFilled = (value: number): boolean => value > BLANK;
const transpose = (rows: Rows): Rows => rows[0].map((_, x) => rows.map((row) => row[x]));

function trimMargins(grid: Grid): Rows {
  const hasFilledCell = (row: readonly number[]): boolean => row.some(isFilled);
  const trim = (rows: Rows): Rows =>
    rows.slice(rows.findIndex(hasFilledCell), rows.findLastIndex(hasFilledCell) + 1);
  return grid.cells.some(isFilled) ? trim(transpose(trim(getGridRows(grid)))) : [];
}

/** All eight rotations and reflections. */
const listOrientations = (rows: Rows): Rows[] =>
  [rows, transpose(rows)]
    .flatMap((oriented) => [oriented, oriented.toReversed()])
    .flatMap((oriented) => [oriented, oriented.map((row) => row.toReversed())]);

/**
 * Counts the cells of `rows` that differ in `other`, at an offset. The two may number their colours
 * differently, so each colour of `other` is paired with the colour that it overlaps most.
 */
function countMismatches(rows: Rows, other: Rows, left: number, top: number): number {
  const colourCounts = new Map<number, number[]>();
  let wrong = 0;
  rows.forEach((row, y) => {
    row.forEach((value, x) => {
      const otherRows = other[y + top]?.[x + left] ?? BLANK;
      if (isFilled(value) !== isFilled(otherRows)) wrong++;
      if (!isFilled(value) || !isFilled(otherRows)) return;
      const counts = colourCounts.get(otherRows) ?? [];
      counts[value] = (counts[value] ?? 0) + 1;
      colourCounts.set(otherRows, counts);
    });
  });
  const colourMismatches = [...colourCounts.values()].map(
    (counts) => sum(counts) - Math.max(...counts.flat()),
  );
  return wrong + sum(colourMismatches);
}
