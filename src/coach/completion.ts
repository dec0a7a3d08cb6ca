/**
 * Works out whether a player's marks can be completed to a solution, and which of them are wrong.
 */

import { contradictedBy } from '../puzzle/given.ts';
import {
  decidedCount,
  differences,
  type Grid,
  gridFor,
  UNKNOWN,
  valuesOf,
} from '../puzzle/grid.ts';
import { cellsOf, clueOf, type Line, linesOf } from '../puzzle/line.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { SolverGrid } from '../solver/lines/board.ts';
import { flawsOf } from '../solver/lines/clue-check.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import { type Trial, trial } from '../solver/search/trial.ts';
import { placementsOf } from './placements.ts';

/** The lines whose marks cannot be completed to their clues, or change a given cell. */
export function brokenLines(puzzle: Puzzle, grid: Grid): Line[] {
  const changed = new Set(contradictedBy(puzzle, grid).map(({ cell }) => cell));
  return linesOf(puzzle).filter(
    (line) =>
      !placementsOf(clueOf(puzzle, line), valuesOf(puzzle, grid, line)) ||
      (changed.size > 0 && cellsOf(puzzle, line).some((cell) => changed.has(cell))),
  );
}

/** Creates a solver grid with the player's marks, which must not contradict the given cells. */
export function boardWith(puzzle: Puzzle, grid: Grid): SolverGrid {
  const solverGrid = new SolverGrid(puzzle);
  grid.cells.forEach((value, cell) => {
    if (value !== UNKNOWN) solverGrid.restrict(cell, 1 << value);
  });
  return solverGrid;
}

/** Finds a solution that agrees with every mark. */
export function complete(puzzle: Puzzle, grid: Grid, deadline: number): Trial {
  if (flawsOf(puzzle).length > 0 || contradictedBy(puzzle, grid).length > 0) return 'none';
  return trial(boardWith(puzzle, grid), { deadline });
}

/**
 * Finds the marks that must be removed. If there are several solutions, the set is minimal: no
 * other solution agrees with all the remaining marks and also with one of these.
 */
export function wrongCells(
  puzzle: Puzzle,
  progress: Grid,
  deadline: number,
): number[] | 'none' | 'stopped' {
  const first = complete(puzzle, gridFor(puzzle), deadline);
  if (typeof first === 'string') return first;
  const contradictedCells = (solution: Grid): number[] =>
    differences(progress, solution).filter((cell) => progress.cells[cell] !== UNKNOWN);

  let wrong = new Set(contradictedCells(first.grid));
  for (const candidate of first.unique ? [] : [...wrong]) {
    if (!wrong.has(candidate)) continue;
    const kept = gridFor(puzzle, (cell) =>
      cell !== candidate && wrong.has(cell) ? UNKNOWN : progress.cells[cell],
    );
    const closer = complete(puzzle, kept, deadline);
    if (closer === 'stopped') return closer;
    if (closer !== 'none') wrong = new Set(contradictedCells(closer.grid));
  }
  return [...wrong];
}

/**
 * For an outcome with several solutions, puts first one that agrees with the marks, if any does.
 */
export function favouringMarks(
  puzzle: Puzzle,
  outcome: SolveOutcome,
  marks: Grid,
  deadline: number,
): SolveOutcome {
  const kept = decidedCount(marks) > 0 ? complete(puzzle, marks, deadline) : 'none';
  if (kept === 'stopped') return outcome;
  if (kept === 'none') return { ...outcome, keepsMarks: 'none' };
  const others = outcome.solutions.filter((grid) => differences(grid, kept.grid).length > 0);
  return {
    ...outcome,
    solutions: [kept.grid, others[0]],
    keepsMarks: kept.unique ? 'only' : 'first',
  };
}
