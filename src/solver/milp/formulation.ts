import { type Grid, placeOf } from '../../puzzle/grid.ts';
import type { BinaryProgram } from './binary-program.ts';
import type { Assignment, Literal } from './literal.ts';

/** The paper's model and the tight one, by the names of their methods. */
export type ModelName = 'paper' | 'milp';

/** How a model's variables stand for a picture. */
export interface Encoding {
  gridOf(assignment: Assignment): Grid;
  /** Literals of which any other solution makes at least one true. */
  departuresFrom(grid: Grid): Literal[];
}

/** Some reductions of HiGHS's presolve, each with its bit in the option `presolve_rule_off`. */
export const PRESOLVE_RULES = { aggregator: 12, parallel: 13, sparsify: 14, enumeration: 16 };

export type PresolveRule = keyof typeof PRESOLVE_RULES;

/** A puzzle as a MILP. */
export interface Formulation extends Encoding {
  readonly program: BinaryProgram;
  /** The cost of every true solution. An optimum that costs more means that there is none. */
  readonly target: number;
  readonly skippedRules?: readonly PresolveRule[];
}

/** Lists a puzzle's solutions, one at a time. */
export interface Enumerator {
  /** A solution not given before; or that there is none; or that the engine had to stop. */
  next(): Grid | 'none' | 'stopped';
  /** Before a first solution: the cells that every solution must share, if it has proved more. */
  proved?(): Grid;
}

/** The name of a cell's variable, the same in every model's file. */
export function cellName(cell: number, width: number): string {
  const { row, column } = placeOf(cell, width);
  return `x_${row}_${column}`;
}
