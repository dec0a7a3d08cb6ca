import { contradictedBy } from '../../puzzle/given.ts';
import { BLANK, type Grid, meetsClue, rowsOf } from '../../puzzle/grid.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';

/**
 * A second solution that differs from the first only at the corners of a rectangle, as most do.
 * One row moves a cell from one column to another, and another row moves one back.
 */
export function swappedSolution(puzzle: Puzzle, grid: Grid): Grid | undefined {
  const { width } = grid;
  const rowsByMove = new Map<number, number[]>();
  for (const [y, row] of rowsOf(grid).entries()) {
    for (const [from, to] of movesIn(row)) {
      for (const other of rowsByMove.get(to * width + from) ?? []) {
        const cells = [...grid.cells];
        for (const at of [y * width, other * width]) {
          [cells[at + from], cells[at + to]] = [cells[at + to], cells[at + from]];
        }
        const swapped = { ...grid, cells };
        const meets = (axis: 'row' | 'column', ...indexes: number[]): boolean =>
          indexes.every((index) => meetsClue(puzzle, swapped, { axis, index }));
        const fits = meets('column', from, to) && meets('row', y, other);
        if (fits && contradictedBy(puzzle, swapped).length === 0) return swapped;
      }
      rowsByMove.set(from * width + to, [...(rowsByMove.get(from * width + to) ?? []), y]);
    }
  }
  return undefined;
}

/** A block slides by one when the cell at one end moves past the other. */
function* movesIn(row: readonly number[]): Generator<[from: number, to: number]> {
  for (let start = 0, end = 1; start < row.length; start = end++) {
    const colour = row[start];
    while (row[end] === colour) end++;
    if (colour === BLANK) continue;
    if (row[end] === BLANK && row[end + 1] !== colour) yield [start, end];
    if (row[start - 1] === BLANK && row[start - 2] !== colour) yield [end - 1, start - 1];
  }
}
