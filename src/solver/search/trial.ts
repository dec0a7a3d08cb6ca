/** A light version of the solver, for callers that try many variants of one puzzle. */

import type { Grid } from '../../puzzle/grid.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';
import { SolverGrid } from '../lines/board.ts';
import { probe } from '../lines/probe.ts';
import { Variables } from '../milp/tight-variables.ts';
import { type ClauseLimits, ClauseSearch, MOST_FOR_CLAUSES } from './clause-search.ts';

export type Trial = { readonly grid: Grid; readonly unique: boolean } | 'none' | 'stopped';

/** Many puzzles are tried in a row, so each gets less probing than in a full solve. */
const QUICK_PROBE_BUDGET = 1000;

/** Creates a grid in which the lines with these numbers have no clue, and so may hold anything. */
export function relaxedBoard(puzzle: Puzzle, relaxedLines: Iterable<number>): SolverGrid {
  const solverGrid = new SolverGrid(puzzle);
  for (const line of relaxedLines) solverGrid.setClue(line, undefined);
  return solverGrid;
}

/**
 * Solves by line logic, brief probing and clause learning. The search looks for a second solution
 * only if no line is relaxed.
 */
export function trial(solverGrid: SolverGrid, limits: ClauseLimits): Trial {
  if (performance.now() > limits.deadline) return 'stopped';
  if (!solverGrid.propagate()) return 'none';
  if (solverGrid.open > 0 && !probe(solverGrid, QUICK_PROBE_BUDGET, limits.deadline)) return 'none';
  if (solverGrid.open === 0) return { grid: solverGrid.toGrid(), unique: true };

  const variables = new Variables(solverGrid);
  if (variables.count > MOST_FOR_CLAUSES) return 'stopped';
  const search = new ClauseSearch(variables, limits);
  const grid = search.next();
  if (typeof grid === 'string') return grid;
  return { grid, unique: !solverGrid.clues.includes(undefined) && search.next() === 'none' };
}
