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

/** A puzzle as a MILP. */
export interface Formulation extends Encoding {
  readonly program: BinaryProgram;
  /** The cost of every true solution. An optimum that costs more means that there is none. */
  readonly target: number;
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
