/** The types that the MILP models and the search engines share. */

import type { Grid } from '../../puzzle/grid.ts';
import type { BinaryProgram, ProgramSize } from './binary-program.ts';
import type { Literal, TruthAssignment } from './literal.ts';
import type { ModelName } from './names.ts';

/** How a model's variables represent a grid. */
export interface GridEncoding {
  /** The literal that holds when the cell has this colour, counted from 1. */
  cellLiteral(cell: number, colour: number): Literal;
  decode(assignment: TruthAssignment): Grid;
  /** A clause that excludes this solution and that every other solution satisfies. */
  blockingClause(grid: Grid): Literal[];
}

/** Some reductions of HiGHS's presolve, each with its bit in the option `presolve_rule_off`. */
export const PRESOLVE_RULE_BITS = {
  forcingColumn: 7,
  freeColumnSubstitution: 8,
  doubletonEquation: 9,
  dependentEquations: 10,
  dependentFreeColumns: 11,
  aggregator: 12,
  parallel: 13,
  sparsify: 14,
  enumeration: 16,
  dualFixing: 17,
  columnStuffing: 18,
};

export type PresolveRule = keyof typeof PRESOLVE_RULE_BITS;

/** The indexes from `start`, up to but not including `end`. */
export interface IndexRange {
  readonly start: number;
  readonly end: number;
}

/** The parts of a model that change none of its grids, and that help only the LP and branching. */
export interface RedundantParts {
  /** Variables that need not be declared integer, because the others already decide the grid. */
  readonly integerColumns: IndexRange;
  /** Constraints that every integer solution of the others meets. */
  readonly rows: IndexRange;
}

/** A puzzle as a MILP. */
export interface MilpFormulation extends GridEncoding {
  readonly name: ModelName;
  readonly program: BinaryProgram;
  /** Lines of English that explain the names of the variables and the constraints. */
  readonly legend: readonly string[];
  /** The cost of every true solution. An optimum that costs more means that there is none. */
  readonly targetCost: number;
  readonly disabledPresolveRules?: readonly PresolveRule[];
  readonly redundantParts?: RedundantParts;
}

/** The model that HiGHS was given, and the branch-and-bound nodes that it has used on it. */
export interface ModelStatistics extends ProgramSize {
  readonly method: ModelName;
  readonly nodes: number;
}

/** Lists a puzzle's solutions, one at a time. */
export interface SolutionEnumerator {
  /** A new solution, `none` if there are no more, or `stopped` if the engine reached a limit. */
  next(): Grid | 'none' | 'stopped';
  /** The cells proved to be the same in every solution. Valid only before one has been found. */
  provedCells?(): Grid;
  /** Only HiGHS has this. */
  modelStatistics?(): ModelStatistics;
}
