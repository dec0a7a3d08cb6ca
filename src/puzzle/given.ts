import { decidedCount, type Grid, gridFor, marked, UNKNOWN } from './grid.ts';
import type { Mark, Puzzle } from './puzzle.ts';

/** Given cells are part of a puzzle, as its clues are: every solution keeps them. */

/** The puzzle with just these cells given. Of two marks for one cell, the later holds. */
export function withGiven({ given: _, ...puzzle }: Puzzle, marks: readonly Mark[]): Puzzle {
  const given = [...new Map(marks.map((mark) => [mark.cell, mark])).values()];
  return given.length > 0 ? { ...puzzle, given: given.sort((a, b) => a.cell - b.cell) } : puzzle;
}

export const withMoreGiven = (puzzle: Puzzle, marks: readonly Mark[]): Puzzle =>
  withGiven(puzzle, [...(puzzle.given ?? []), ...marks]);

/** The grid before the first move. */
export const startOf = (puzzle: Puzzle): Grid => marked(gridFor(puzzle), puzzle.given ?? []);

/** Someone's grid, with any given cells that they left out. */
export function onStart({ given = [] }: Puzzle, grid: Grid): Grid {
  return marked(
    grid,
    given.filter(({ cell }) => grid.cells[cell] === UNKNOWN),
  );
}

/** Whether the grid has anything decided that was not given. */
export const isBegun = (puzzle: Puzzle, grid: Grid): boolean =>
  decidedCount(onStart(puzzle, grid)) > (puzzle.given?.length ?? 0);

/** The given cells that a grid marks otherwise. */
export function contradictedBy({ given = [] }: Puzzle, { cells }: Grid): Mark[] {
  return given.filter(({ cell, value }) => cells[cell] !== UNKNOWN && cells[cell] !== value);
}

export const givenCells = ({ given = [] }: Puzzle): ReadonlySet<number> =>
  new Set(given.map(({ cell }) => cell));
