/** The names of the models, and of their variables and constraints. Names count from 1. */

import { toRowAndColumn } from '../../puzzle/grid.ts';
import type { Line } from '../../puzzle/line.ts';

/**
 * From the weakest relaxation to the strongest. `paper` is Pinheiro and Santana's model,
 * `aggregated` is the variant that they call weaker, and `milp` is the tight model. docs/models.md
 * states all three.
 */
export const MODEL_NAMES = ['aggregated', 'paper', 'milp'] as const;

export type ModelName = (typeof MODEL_NAMES)[number];

export const MODEL_FORMATS = ['lp', 'mps'] as const;

export type ModelFormat = (typeof MODEL_FORMATS)[number];

/** Says which constraint this is. Everything in it counts from 0. */
export interface ConstraintLabel {
  /** The rule that the constraint applies, as the model's legend names it. */
  readonly family: string;
  readonly line: Line;
  readonly block?: number;
  /** Positions along the line, or whatever else the legend says. */
  readonly indexes?: readonly number[];
}

/** "r3" for the third row, and "c3" for the third column. */
export const abbreviateLine = ({ axis, index }: Line): string => `${axis[0]}${index + 1}`;

/** Such as "order_r3_b2_5". */
export const nameConstraint = ({ family, line, block, indexes = [] }: ConstraintLabel): string =>
  [
    family,
    abbreviateLine(line),
    ...(block === undefined ? [] : [`b${block + 1}`]),
    ...indexes.map((index) => index + 1),
  ].join('_');

/** The name of a cell's variable, which is the same in every model. */
export function nameCellVariable(cell: number, width: number): string {
  const { row, column } = toRowAndColumn(cell, width);
  return `x_${row}_${column}`;
}

/** Labels a constraint on one cell by its row, and its position in that row. */
export const labelCell = (family: string, cell: number, width: number): ConstraintLabel => ({
  family,
  line: { axis: 'row', index: Math.floor(cell / width) },
  indexes: [cell % width],
});
