/** A light version of the solver, for callers that try many variants of one puzzle. */

import type { Grid } from '../../puzzle/grid.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';
import { probeCells } from '../lines/probe.ts';
import { SolverGrid } from '../lines/solver-grid.ts';
import { ModelVariables } from '../milp/tight-variables.ts';
import {
  type ClauseLearningLimits,
  ClauseLearningSearch,
  MAX_SAT_VARIABLES,
} from './clause-learning.ts';

export type QuickSolveResult =
  { readonly grid: Grid; readonly unique: boolean } | 'none' | 'stopped';

/** Many puzzles are tried in a row, so each gets less probing than in a full solve. */
const QUICK_PROBE_BUDGET = 1000;

/** Creates a grid in which the lines with these numbers have no clue, and so may hold anything. */
export function createRelaxedGrid(puzzle: Puzzle, relaxedLines: Iterable<number>): SolverGrid {
  const solverGrid = new SolverGrid(puzzle);
  for (const line of relaxedLines) solverGrid.setClue(line, undefined);
  return solverGrid;
}

/**
 * Solves by line logic, brief probing and clause learning. The search looks for a second solution
 * only if no line is relaxed.
 */
export function quickSolve(solverGrid: SolverGrid, limits: ClauseLearningLimits): QuickSolveResult {
  if (performance.now() > limits.deadline) return 'stopped';
  if (!solverGrid.propagate()) return 'none';
  if (solverGrid.undecidedCount > 0 && !probeCells(solverGrid, QUICK_PROBE_BUDGET, limits.deadline))
    return 'none';
  if (solverGrid.undecidedCount === 0) return { grid: solverGrid.toGrid(), unique: true };

  const variables = new ModelVariables(solverGrid);
  if (variables.count > MAX_SAT_VARIABLES) return 'stopped';
  const search = new ClauseLearningSearch(variables, limits);
  const grid = search.next();
  if (typeof grid === 'string') return grid;
  return { grid, unique: !solverGrid.clues.includes(undefined) && search.next() === 'none' };
}
