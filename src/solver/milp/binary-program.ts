import { isNegated, type Literal, literalOf, variableOf } from './literal.ts';

/**
 * A 0-1 integer program that minimises its cost. The constraints are stored as compressed sparse
 * rows, in which column `v - 1` is variable `v`.
 */
export class BinaryProgram {
  readonly variableNames: string[] = [];
  readonly costs: number[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  readonly rowStarts: number[] = [0];
  readonly columnIndices: number[] = [];
  readonly coefficients: number[] = [];

  addVariable(name: string, cost = 0): Literal {
    this.costs.push(cost);
    return literalOf(this.variableNames.push(name));
  }

  /** Adds the constraint Σ left ≤ Σ right. A repeated literal counts once for each occurrence. */
  addAtMost(left: readonly Literal[], right: readonly Literal[]): void {
    this.addRow(left, right, -Infinity);
  }

  /** Adds the constraint Σ left = Σ right. */
  addEqual(left: readonly Literal[], right: readonly Literal[]): void {
    this.addRow(left, right, 0);
  }

  /**
   * Adds lower ≤ Σ left − Σ right ≤ 0, with like terms combined and constants moved to the bounds.
   * A row that every assignment satisfies is left out.
   */
  private addRow(left: readonly Literal[], right: readonly Literal[], lower: number): void {
    const terms = new Map<number, number>();
    let constant = 0;
    const add = (literal: Literal, sign: number): void => {
      const variable = variableOf(literal);
      const weight = isNegated(literal) ? -sign : sign;
      if (isNegated(literal)) constant += sign;
      if (variable === 0) constant += weight;
      else terms.set(variable, (terms.get(variable) ?? 0) + weight);
    };
    for (const literal of left) add(literal, 1);
    for (const literal of right) add(literal, -1);

    let [minActivity, maxActivity] = [constant, constant];
    for (const weight of terms.values()) {
      minActivity += Math.min(weight, 0);
      maxActivity += Math.max(weight, 0);
    }
    if (lower <= minActivity && maxActivity <= 0) return;
    for (const [variable, weight] of terms) {
      if (weight === 0) continue;
      this.columnIndices.push(variable - 1);
      this.coefficients.push(weight);
    }
    this.rowStarts.push(this.columnIndices.length);
    this.rowLower.push(lower - constant);
    this.rowUpper.push(0 - constant);
  }
}
