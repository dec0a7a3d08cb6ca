/**
 * Works out whether a player's marks can be completed to a solution, and which of them are wrong.
 */

import { findGivenConflicts } from '../puzzle/given.ts';
import {
  countDecidedCells,
  createGrid,
  findDifferingCells,
  type Grid,
  getLineValues,
  UNKNOWN,
} from '../puzzle/grid.ts';
import { clueOf, getLineCells, type Line, listLines } from '../puzzle/line.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { findClueErrors } from '../solver/lines/clue-check.ts';
import { SolverGrid } from '../solver/lines/solver-grid.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import { type QuickSolveResult, quickSolve } from '../solver/search/quick-solve.ts';
import { findPlacements } from './placements.ts';

/** The lines whose marks cannot be completed to their clues, or change a given cell. */
export function findBrokenLines(puzzle: Puzzle, grid: Grid): Line[] {
  const changed = new Set(findGivenConflicts(puzzle, grid).map(({ cell }) => cell));
  return listLines(puzzle).filter(
    (line) =>
      !findPlacements(clueOf(puzzle, line), getLineValues(puzzle, grid, line)) ||
      (changed.size > 0 && getLineCells(puzzle, line).some((cell) => changed.has(cell))),
  );
}

/** Creates a solver grid with the player's marks, which must not contradict the given cells. */
export function toSolverGrid(puzzle: Puzzle, grid: Grid): SolverGrid {
  const solverGrid = new SolverGrid(puzzle);
  grid.cells.forEach((value, cell) => {
    if (value !== UNKNOWN) solverGrid.restrict(cell, 1 << value);
  });
  return solverGrid;
}

/** Finds a solution that agrees with every mark. */
export function findCompletion(puzzle: Puzzle, grid: Grid, deadline: number): QuickSolveResult {
  if (findClueErrors(puzzle).length > 0 || findGivenConflicts(puzzle, grid).length > 0)
    return 'none';
  return quickSolve(toSolverGrid(puzzle, grid), { deadline });
}

/**
 * Finds the marks that must be removed. If there are several solutions, the set is minimal: no
 * other solution agrees with all the remaining marks and also with one of these.
 */
export function findWrongCells(
  puzzle: Puzzle,
  progress: Grid,
  deadline: number,
): number[] | 'none' | 'stopped' {
  const first = findCompletion(puzzle, createGrid(puzzle), deadline);
  if (typeof first === 'string') return first;
  const contradictedCells = (solution: Grid): number[] =>
    findDifferingCells(progress, solution).filter((cell) => progress.cells[cell] !== UNKNOWN);

  let wrong = new Set(contradictedCells(first.grid));
  for (const candidate of first.unique ? [] : [...wrong]) {
    if (!wrong.has(candidate)) continue;
    const kept = createGrid(puzzle, (cell) =>
      cell !== candidate && wrong.has(cell) ? UNKNOWN : progress.cells[cell],
    );
    const closer = findCompletion(puzzle, kept, deadline);
    if (closer === 'stopped') return closer;
    if (closer !== 'none') wrong = new Set(contradictedCells(closer.grid));
  }
  return [...wrong];
}

/**
 * For an outcome with several solutions, puts first one that agrees with the marks, if any does.
 */
export function preferMatchingSolution(
  puzzle: Puzzle,
  outcome: SolveOutcome,
  marks: Grid,
  deadline: number,
): SolveOutcome {
  const kept = countDecidedCells(marks) > 0 ? findCompletion(puzzle, marks, deadline) : 'none';
  if (kept === 'stopped') return outcome;
  if (kept === 'none') return { ...outcome, keepsMarks: 'none' };
  const others = outcome.solutions.filter((grid) => findDifferingCells(grid, kept.grid).length > 0);
  return {
    ...outcome,
    solutions: [kept.grid, others[0]],
    keepsMarks: kept.unique ? 'only' : 'first',
  };
}
