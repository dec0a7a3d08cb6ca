import type { Grid } from '../../puzzle/grid.ts';
import type { Enumerator } from '../milp/formulation.ts';
import { not } from '../milp/literal.ts';
import { stateClauses } from '../milp/tight-clauses.ts';
import type { Variables } from '../milp/tight-variables.ts';
import { Guesser } from './guesser.ts';
import type { Mode } from './sat/restarts.ts';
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
/** After this many in search of a second solution, most rounds go to proving that there is none. */
const NEAR_CONFLICTS = 1500;
/** Conflicts between looks at the clock. */
const STRIDE = 100;
/** How far a sure belief moves a variable up the order. Cells lead, and starts follow. */
const URGENCY = { cell: 30, start: 10 };

/** Clause learning on the tight model, steered by belief propagation. */
export class ClauseSearch implements Enumerator {
  private readonly sat: Sat;
  private readonly guesser: Guesser;
  private round = 0;
  private last: Grid | undefined;

  constructor(
    private readonly variables: Variables,
    private readonly limits: ClauseLimits,
  ) {
    this.sat = new Sat(variables.count);
    this.guesser = new Guesser(variables, () => this.isLate());
    stateClauses(variables, (clause) => this.sat.add(clause));
  }

  next(): Grid | 'none' | 'stopped' {
    const { sat, variables, limits } = this;
    if (this.last) sat.add(variables.departuresFrom(this.last));
    for (const began = sat.conflicts; ; this.round++) {
      const mode = this.modeNow(began);
      const length = FIRST_ROUND + ROUND_GROWTH * this.round;
      if (mode === 'stable') this.steer();
      // A limit in conflicts would not bound the projections.
      const guess =
        mode === 'stable' && limits.conflicts === undefined && this.guesser.project(length);
      if (guess) {
        this.startFrom(guess);
        return guess;
      }
      for (let left = length; left > 0; left -= STRIDE) {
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

  /** A second solution is most often near the first, where the search already is, or not there. */
  private modeNow(began: number): Mode {
    if (!this.last) return this.round % 2 === 0 ? 'stable' : 'focused';
    const isFarOff = this.sat.conflicts - began >= NEAR_CONFLICTS;
    return isFarOff && this.round % 4 > 0 ? 'refuting' : 'focused';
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
    this.guesser.believe(domains);
    this.guesser.beliefs.report(domains, (literal, probability, kind) => {
      // On a very long line the weights can leave the range of a double.
      if (!Number.isFinite(probability)) return;
      this.sat.prefer(
        probability > 0.5 ? literal : not(literal),
        URGENCY[kind] * Math.abs(probability - 0.5),
      );
    });
  }
}
