import type { Grid } from '../../puzzle/grid.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';
import { SolverGrid } from '../lines/board.ts';
import { probe } from '../lines/probe.ts';
import { Variables } from '../milp/tight-variables.ts';
import { type ClauseLimits, ClauseSearch, MOST_FOR_CLAUSES } from './clause-search.ts';

export type Trial = { readonly grid: Grid; readonly unique: boolean } | 'none' | 'stopped';

/** Many puzzles are tried in a row, so each gets less probing than a real solve does. */
const PROBE_BUDGET = 1000;

/** A board on which the lines with these numbers may hold anything. */
export function relaxedBoard(puzzle: Puzzle, relaxed: Iterable<number>): SolverGrid {
  const board = new SolverGrid(puzzle);
  for (const line of relaxed) board.setClue(line, undefined);
  return board;
}

/** A quick solve of a changed puzzle. Uniqueness is looked into only when no line is relaxed. */
export function trial(board: SolverGrid, limits: ClauseLimits): Trial {
  if (performance.now() > limits.deadline) return 'stopped';
  if (!board.propagate()) return 'none';
  if (board.open > 0 && !probe(board, PROBE_BUDGET, limits.deadline)) return 'none';
  if (board.open === 0) return { grid: board.toGrid(), unique: true };

  const variables = new Variables(board);
  if (variables.count > MOST_FOR_CLAUSES) return 'stopped';
  const search = new ClauseSearch(variables, limits);
  const grid = search.next();
  if (typeof grid === 'string') return grid;
  return { grid, unique: !board.clues.includes(undefined) && search.next() === 'none' };
}
