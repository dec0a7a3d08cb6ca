import { type Grid, placeOf } from '../puzzle/grid.ts';
import type { Program } from './program.ts';
import type { Assignment, Literal } from './sat/literal.ts';

/** How a model's variables stand for a picture. */
export interface Picture {
  gridOf(assignment: Assignment): Grid;
  /** Literals of which any other solution makes at least one true. */
  departuresFrom(grid: Grid): Literal[];
}

/** A puzzle as a MILP. */
export interface Model extends Picture {
  readonly program: Program;
  /** The cost of every true solution. An optimum that costs more means that there is none. */
  readonly target: number;
}

/** An engine at work on one puzzle. */
export interface Search {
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
