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

/** The grid must keep the given cells. */
export function boardWith(puzzle: Puzzle, grid: Grid): SolverGrid {
  const board = new SolverGrid(puzzle);
  grid.cells.forEach((value, cell) => {
    if (value !== UNKNOWN) board.restrict(cell, 1 << value);
  });
  return board;
}

/** A solution that keeps every mark. */
export function complete(puzzle: Puzzle, grid: Grid, deadline: number): Trial {
  if (flawsOf(puzzle).length > 0 || contradictedBy(puzzle, grid).length > 0) return 'none';
  return trial(boardWith(puzzle, grid), { deadline });
}

/**
 * The marks that must go. Where there are several solutions, no other solution would let the
 * person keep all that this one does and more.
 */
export function wrongCells(
  puzzle: Puzzle,
  attempt: Grid,
  deadline: number,
): number[] | 'none' | 'stopped' {
  const first = complete(puzzle, gridFor(puzzle), deadline);
  if (typeof first === 'string') return first;
  const against = (solution: Grid): number[] =>
    differences(attempt, solution).filter((cell) => attempt.cells[cell] !== UNKNOWN);

  let wrong = new Set(against(first.grid));
  for (const spared of first.unique ? [] : [...wrong]) {
    if (!wrong.has(spared)) continue;
    const kept = gridFor(puzzle, (cell) =>
      cell !== spared && wrong.has(cell) ? UNKNOWN : attempt.cells[cell],
    );
    const closer = complete(puzzle, kept, deadline);
    if (closer === 'stopped') return closer;
    if (closer !== 'none') wrong = new Set(against(closer.grid));
  }
  return [...wrong];
}

/** Of several solutions, puts first one that keeps the person's marks, if any does. */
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
