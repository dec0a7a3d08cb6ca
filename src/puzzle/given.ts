import { applyMarks, countDecidedCells, createGrid, type Grid, UNKNOWN } from './grid.ts';
import type { Mark, Puzzle } from './puzzle.ts';

/**
 * Given cells are those that are already filled or crossed when a puzzle starts. Like the clues,
 * they are part of the puzzle, so every solution must agree with them.
 */

/** Replaces the puzzle's given cells. If two marks are for the same cell, the later one wins. */
export function withGivenCells({ given: _, ...puzzle }: Puzzle, marks: readonly Mark[]): Puzzle {
  const given = [...new Map(marks.map((mark) => [mark.cell, mark])).values()];
  return given.length > 0 ? { ...puzzle, given: given.sort((a, b) => a.cell - b.cell) } : puzzle;
}

export const addGivenCells = (puzzle: Puzzle, marks: readonly Mark[]): Puzzle =>
  withGivenCells(puzzle, [...(puzzle.given ?? []), ...marks]);

/** The grid before the first move: the given cells, with every other cell undecided. */
export const createStartingGrid = (puzzle: Puzzle): Grid =>
  applyMarks(createGrid(puzzle), puzzle.given ?? []);

/** Copies the given cells into a player's grid, wherever that grid leaves them undecided. */
export function restoreGivenCells({ given = [] }: Puzzle, grid: Grid): Grid {
  return applyMarks(
    grid,
    given.filter(({ cell }) => grid.cells[cell] === UNKNOWN),
  );
}

/** Whether any cell other than the given ones has been decided. */
export const hasPlayerMarks = (puzzle: Puzzle, grid: Grid): boolean =>
  countDecidedCells(restoreGivenCells(puzzle, grid)) > (puzzle.given?.length ?? 0);

/** The given cells to which the grid assigns a different value. */
export function findGivenConflicts({ given = [] }: Puzzle, { cells }: Grid): Mark[] {
  return given.filter(({ cell, value }) => cells[cell] !== UNKNOWN && cells[cell] !== value);
}

export const getGivenCellIndexes = ({ given = [] }: Puzzle): ReadonlySet<number> =>
  new Set(given.map(({ cell }) => cell));
