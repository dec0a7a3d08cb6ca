import { BLANK, type Grid, rowsOf } from '../puzzle/grid.ts';
import { range, sum } from '../util/numbers.ts';

/** Tells whether two grids show one picture, though turned, mirrored, moved or a little off. */

type Rows = readonly (readonly number[])[];

/** How many cells a side may have gained or lost. */
export const SLACK = 2;
/** The cells that may differ, as shares of the whole picture and of its filled cells. */
const MOST_OFF = { ofArea: 0.08, ofFilled: 0.15 };

export function areAlike(picture: Grid, other: Grid): boolean {
  const [own, theirs] = [trimmed(picture), trimmed(other)];
  if (own.length === 0 || theirs.length === 0) return false;
  const cells = own.flat();
  const most = Math.min(
    MOST_OFF.ofArea * cells.length,
    MOST_OFF.ofFilled * cells.filter(isFilled).length,
  );
  if (Math.abs(cells.filter(isFilled).length - theirs.flat().filter(isFilled).length) > most) {
    return false;
  }
  return turnsOf(theirs).some((turned) => {
    const spare = [turned[0].length - own[0].length, turned.length - own.length];
    if (spare.some((cells) => Math.abs(cells) > SLACK)) return false;
    const [across, down] = spare.map((n) => range(Math.abs(n) + 1).map((by) => by * Math.sign(n)));
    return across.some((x) => down.some((y) => mismatches(own, turned, x, y) <= most));
  });
}

const isFilled = (value: number): boolean => value > BLANK;
const transposed = (rows: Rows): Rows => rows[0].map((_, x) => rows.map((row) => row[x]));

function trimmed(grid: Grid): Rows {
  const isInked = (row: readonly number[]): boolean => row.some(isFilled);
  const trim = (rows: Rows): Rows =>
    rows.slice(rows.findIndex(isInked), rows.findLastIndex(isInked) + 1);
  return grid.cells.some(isFilled) ? trim(transposed(trim(rowsOf(grid)))) : [];
}

/** All eight ways to lay a picture down. */
const turnsOf = (rows: Rows): Rows[] =>
  [rows, transposed(rows)]
    .flatMap((turned) => [turned, turned.toReversed()])
    .flatMap((turned) => [turned, turned.map((row) => row.toReversed())]);

/**
 * The cells of `own` that `other` would not tell. Inks may be named otherwise, so each of the
 * other's is taken for the one that it most often lies on.
 */
function mismatches(own: Rows, other: Rows, left: number, top: number): number {
  const met = new Map<number, number[]>();
  let wrong = 0;
  own.forEach((row, y) => {
    row.forEach((value, x) => {
      const theirs = other[y + top]?.[x + left] ?? BLANK;
      if (isFilled(value) !== isFilled(theirs)) wrong++;
      if (!isFilled(value) || !isFilled(theirs)) return;
      const counts = met.get(theirs) ?? [];
      counts[value] = (counts[value] ?? 0) + 1;
      met.set(theirs, counts);
    });
  });
  const strays = [...met.values()].map((counts) => sum(counts) - Math.max(...counts.flat()));
  return wrong + sum(strays);
}
