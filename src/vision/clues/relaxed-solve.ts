import type { Grid } from '../../puzzle/grid.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';
import { createRelaxedGrid, quickSolve } from '../../solver/search/quick-solve.ts';

/** The conflicts of clause learning that the solver may spend. */
const MAX_CONFLICTS = 2000;

/** A grid that fits every clue except those of these lines, which are numbered rows first. */
export function solveWithoutLines(
  puzzle: Puzzle,
  lines: readonly number[],
): { readonly grid: Grid; readonly unique: boolean } | undefined {
  const limits = { deadline: Infinity, maxConflicts: MAX_CONFLICTS };
  const result = quickSolve(createRelaxedGrid(puzzle, lines), limits);
  return typeof result === 'string' ? undefined : result;
}
