/** The types that the MILP models and the search engines share. */

import { type Grid, toRowAndColumn } from '../../puzzle/grid.ts';
import type { BinaryProgram } from './binary-program.ts';
import type { Literal, TruthAssignment } from './literal.ts';

/** `paper` is Pinheiro and Santana's model, and `milp` is the tight model: see docs/models.md. */
export type ModelName = 'paper' | 'milp';

/** How a model's variables represent a grid. */
export interface GridEncoding {
  decode(assignment: TruthAssignment): Grid;
  /** A clause that excludes this solution and that every other solution satisfies. */
  blockingClause(grid: Grid): Literal[];
}

/** Some reductions of HiGHS's presolve, each with its bit in the option `presolve_rule_off`. */
export const PRESOLVE_RULE_BITS = { aggregator: 12, parallel: 13, sparsify: 14, enumeration: 16 };

export type PresolveRule = keyof typeof PRESOLVE_RULE_BITS;

/** A puzzle as a MILP. */
export interface MilpFormulation extends GridEncoding {
  readonly program: BinaryProgram;
  /** The cost of every true solution. An optimum that costs more means that there is none. */
  readonly targetCost: number;
  readonly disabledPresolveRules?: readonly PresolveRule[];
}

/** Lists a puzzle's solutions, one at a time. */
export interface SolutionEnumerator {
  /** A new solution, `none` if there are no more, or `stopped` if the engine reached a limit. */
  next(): Grid | 'none' | 'stopped';
  /** The cells proved to be the same in every solution. Valid only before one has been found. */
  provedCells?(): Grid;
}

/** The name of a cell's variable, the same in every model's file. */
export function formatCellVariable(cell: number, width: number): string {
  const { row, column } = toRowAndColumn(cell, width);
  return `x_${row}_${column}`;
}
