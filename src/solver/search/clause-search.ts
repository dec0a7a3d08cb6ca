import type { Grid } from '../../puzzle/grid.ts';
import type { Enumerator } from '../milp/formulation.ts';
import { not } from '../milp/literal.ts';
import { stateClauses } from '../milp/tight-clauses.ts';
import type { Variables } from '../milp/tight-variables.ts';
import { Beliefs } from './beliefs.ts';
import { Sat } from './sat/sat.ts';

export interface ClauseLimits {
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
  readonly conflicts?: number;
}

/** The clauses of a larger model would not fit in a worker's memory. */
export const MOST_FOR_CLAUSES = 600_000;

/** The search runs in rounds of alternate modes, each longer than the last. In conflicts: */
const FIRST_ROUND = 200;
const ROUND_GROWTH = 60;
/** Conflicts between looks at the clock. */
const STRIDE = 100;
/** Passes of belief propagation. Later rounds carry on from where the first stopped. */
const PASSES = { first: 15, later: 5 };
/** How far a sure belief moves a variable up the order. Cells lead, and starts follow. */
const URGENCY = { cell: 30, start: 10 };

/** Clause learning on the tight model, steered by belief propagation. */
export class ClauseSearch implements Enumerator {
  private readonly sat: Sat;
  private readonly beliefs: Beliefs;
  private round = 0;
  private last: Grid | undefined;

  constructor(
    private readonly variables: Variables,
    private readonly limits: ClauseLimits,
  ) {
    this.sat = new Sat(variables.count);
    this.beliefs = new Beliefs(variables);
    stateClauses(variables, (clause) => this.sat.add(clause));
  }

  next(): Grid | 'none' | 'stopped' {
    const { sat, variables, limits } = this;
    if (this.last) sat.add(variables.departuresFrom(this.last));
    for (; ; this.round++) {
      const mode = this.round % 2 === 0 ? 'stable' : 'focused';
      // A second solution is most often near the first, which is where the search already is.
      if (mode === 'stable' && !this.last) this.steer();
      for (let left = FIRST_ROUND + ROUND_GROWTH * this.round; left > 0; left -= STRIDE) {
        if (this.isLate() || sat.conflicts >= (limits.conflicts ?? Infinity)) return 'stopped';
        const result = sat.solve(Math.min(left, STRIDE), mode);
        if (result === 'refuted') return 'none';
        if (result === 'paused') continue;
        this.last = variables.gridOf((literal) => sat.holds(literal));
        return this.last;
      }
    }
  }

  /** Takes this solution as found already, and looks for the next as near to it as may be. */
  startFrom(solution: Grid): void {
    const { sat, variables } = this;
    this.last = solution;
    for (const cell of variables.openCells) sat.prefer(variables.x(cell, solution.cells[cell]), 1);
  }

  /** Before a first solution: the cells that every solution must share. */
  proved(): Grid {
    return this.variables.board.toGrid(this.domains());
  }

  private isLate(): boolean {
    return performance.now() > this.limits.deadline;
  }

  /** The board's domains, less the values that the search has ruled out. */
  private domains(): Int32Array {
    const { board, openCells } = this.variables;
    const domains = board.domains.slice();
    for (const cell of openCells) {
      for (let value = 0; value < board.values; value++) {
        if (this.sat.isFact(not(this.variables.x(cell, value)))) domains[cell] &= ~(1 << value);
      }
    }
    return domains;
  }

  private steer(): void {
    const domains = this.domains();
    const passes = this.round === 0 ? PASSES.first : PASSES.later;
    for (let pass = 0; pass < passes && !this.isLate(); pass++) this.beliefs.pass(domains);
    this.beliefs.report(domains, (literal, probability, kind) => {
      // On a very long line the weights can leave the range of a double.
      if (!Number.isFinite(probability)) return;
      this.sat.prefer(
        probability > 0.5 ? literal : not(literal),
        URGENCY[kind] * Math.abs(probability - 0.5),
      );
    });
  }
}
