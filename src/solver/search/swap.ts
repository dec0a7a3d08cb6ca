import { findGivenConflicts } from '../../puzzle/given.ts';
import { BLANK, type Grid, getGridRows, satisfiesClue } from '../../puzzle/grid.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';

/**
 * Looks for a second solution that differs from the first only at the four corners of a rectangle,
 * as most do. One row moves a filled cell from one column to another, and another row moves one the
 * opposite way.
 */
export function findSwappedSolution(puzzle: Puzzle, grid: Grid): Grid | undefined {
  const { width } = grid;
  const rowsByMove = new Map<number, number[]>();
  for (const [y, row] of getGridRows(grid).entries()) {
    for (const [from, to] of findBlockSlides(row)) {
      for (const other of rowsByMove.get(to * width + from) ?? []) {
        const cells = [...grid.cells];
        for (const rowStart of [y * width, other * width]) {
          [cells[rowStart + from], cells[rowStart + to]] = [
            cells[rowStart + to],
            cells[rowStart + from],
          ];
        }
        const swapped = { ...grid, cells };
        const meetsClues = (axis: 'row' | 'column', ...indexes: number[]): boolean =>
          indexes.every((index) => satisfiesClue(puzzle, swapped, { axis, index }));
        const fits = meetsClues('column', from, to) && meetsClues('row', y, other);
        if (fits && findGivenConflicts(puzzle, swapped).length === 0) return swapped;
      }
      rowsByMove.set(from * width + to, [...(rowsByMove.get(from * width + to) ?? []), y]);
    }
  }
  return undefined;
}

/**
 * Yields each way to slide a block by one cell, as a move of the cell at one end past the other.
 */
function* findBlockSlides(row: readonly number[]): Generator<[from: number, to: number]> {
  for (let start = 0, end = 1; start < row.length; start = end++) {
    const colour = row[start];
    while (row[end] === colour) end++;
    if (colour === BLANK) continue;
    if (row[end] === BLANK && row[end + 1] !== colour) yield [start, end];
    if (row[start - 1] === BLANK && row[start - 2] !== colour) yield [end - 1, start - 1];
  }
}
