import { isNegated, type Literal, literalOf, variableOf } from './literal.ts';
import type { ConstraintLabel } from './names.ts';

/**
 * A 0-1 integer program that minimises its cost. The constraints are stored as compressed sparse
 * rows, in which column `v - 1` is variable `v`. Each is an equation or has only an upper bound.
 */
export class BinaryProgram {
  readonly variableNames: string[] = [];
  readonly costs: number[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  readonly rowStarts: number[] = [0];
  readonly columnIndices: number[] = [];
  readonly coefficients: number[] = [];
  /** What each constraint is for. It is empty unless the program keeps its labels. */
  readonly rowLabels: (ConstraintLabel | undefined)[] = [];
  /** Each variable's coefficient in the row that is being added. Variable 0 is the constant 1. */
  private readonly weights = [0];

  /** Labels take time and memory, so only a program that someone will read keeps them. */
  constructor(private readonly options = { keepsLabels: false }) {}

  get size(): ProgramSize {
    return { variables: this.costs.length, constraints: this.rowUpper.length };
  }

  addVariable(name: string, cost = 0): Literal {
    this.costs.push(cost);
    this.weights.push(0);
    return literalOf(this.variableNames.push(name));
  }

  /** Adds the constraint Σ left ≤ Σ right. A repeated literal counts once for each occurrence. */
  addAtMost(left: readonly Literal[], right: readonly Literal[], label?: ConstraintLabel): void {
    this.addRow(left, right, -Infinity, label);
  }

  /** Adds the constraint Σ left = Σ right. */
  addEqual(left: readonly Literal[], right: readonly Literal[], label?: ConstraintLabel): void {
    this.addRow(left, right, 0, label);
  }

  /** The variables of one constraint, with their coefficients. */
  listTerms(row: number): LinearTerm[] {
    const start = this.rowStarts[row];
    return this.columnIndices.slice(start, this.rowStarts[row + 1]).map((column, i) => ({
      name: this.variableNames[column],
      coefficient: this.coefficients[start + i],
    }));
  }

  /**
   * Adds lower ≤ Σ left − Σ right ≤ 0, with like terms combined and constants moved to the bounds.
   * A row that every assignment satisfies is left out.
   */
  private addRow(
    left: readonly Literal[],
    right: readonly Literal[],
    lower: number,
    label: ConstraintLabel | undefined,
  ): void {
    const { weights, coefficients, columnIndices } = this;
    const start = coefficients.length;
    for (const literal of left) this.addWeight(literal, 1);
    for (const literal of right) this.addWeight(literal, -1);
    const constant = weights[0];
    weights[0] = 0;
    for (const literal of left) this.moveWeightToRow(variableOf(literal));
    for (const literal of right) this.moveWeightToRow(variableOf(literal));

    let minActivity = constant;
    let maxActivity = constant;
    for (let i = start; i < coefficients.length; i++) {
      minActivity += Math.min(coefficients[i], 0);
      maxActivity += Math.max(coefficients[i], 0);
    }
    if (lower <= minActivity && maxActivity <= 0) {
      coefficients.length = start;
      columnIndices.length = start;
      return;
    }
    this.rowStarts.push(coefficients.length);
    this.rowLower.push(lower - constant);
    this.rowUpper.push(0 - constant);
    if (this.options.keepsLabels) this.rowLabels.push(label);
  }

  /** A negated variable is 1 − v. */
  private addWeight(literal: Literal, sign: number): void {
    if (isNegated(literal)) this.weights[0] += sign;
    this.weights[variableOf(literal)] += isNegated(literal) ? -sign : sign;
  }

  private moveWeightToRow(variable: number): void {
    if (this.weights[variable] === 0) return;
    this.columnIndices.push(variable - 1);
    this.coefficients.push(this.weights[variable]);
    this.weights[variable] = 0;
  }
}

export interface ProgramSize {
  readonly variables: number;
  readonly constraints: number;
}

export interface LinearTerm {
  readonly name: string;
  readonly coefficient: number;
}
