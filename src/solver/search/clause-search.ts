import type { Grid } from '../../puzzle/grid.ts';
import type { Enumerator } from '../milp/formulation.ts';
import { not } from '../milp/literal.ts';
import { stateClauses } from '../milp/tight-clauses.ts';
import type { Variables } from '../milp/tight-variables.ts';
import { Guesser } from './guesser.ts';
import type { Mode } from './sat/restarts.ts';
import { Sat } from './sat/sat.ts';

export interface ClauseLimits {
  /** A time on the `performance.now()` clock. */
  readonly deadline: number;
  readonly conflicts?: number;
}

/** The clauses of a larger model would not fit in a worker's memory. */
export const MOST_FOR_CLAUSES = 600_000;

/** The search runs in rounds that alternate between modes, each longer than the last. */
const FIRST_ROUND_CONFLICTS = 200;
const ROUND_GROWTH_CONFLICTS = 60;
/**
 * After this many conflicts spent looking for a second solution, most rounds try to prove that
 * there is none.
 */
const NEARBY_SEARCH_CONFLICTS = 1500;
const CONFLICTS_PER_DEADLINE_CHECK = 100;
/** How much a confident belief bumps a variable. Cells are decided before block starts. */
const BUMP_WEIGHTS = { cell: 30, start: 10 };

/** Runs the SAT solver on the tight model, guided by belief propagation. */
export class ClauseSearch implements Enumerator {
  private readonly sat: Sat;
  private readonly heuristics: Guesser;
  private round = 0;
  private lastSolution: Grid | undefined;

  constructor(
    private readonly variables: Variables,
    private readonly limits: ClauseLimits,
  ) {
    this.sat = new Sat(variables.count);
    this.heuristics = new Guesser(variables, () => this.isPastDeadline());
    stateClauses(variables, (clause) => this.sat.add(clause));
  }

  next(): Grid | 'none' | 'stopped' {
    const { sat, variables, limits } = this;
    if (this.lastSolution) sat.add(variables.departuresFrom(this.lastSolution));
    for (const conflictsAtStart = sat.conflicts; ; this.round++) {
      const mode = this.selectMode(conflictsAtStart);
      const roundConflicts = FIRST_ROUND_CONFLICTS + ROUND_GROWTH_CONFLICTS * this.round;
      if (mode === 'stable') this.seedPhases();
      // The difference map makes no conflicts, so it is skipped when the limit is in conflicts.
      const guess =
        mode === 'stable' &&
        limits.conflicts === undefined &&
        this.heuristics.project(roundConflicts);
      if (guess) {
        this.startFrom(guess);
        return guess;
      }
      for (
        let remaining = roundConflicts;
        remaining > 0;
        remaining -= CONFLICTS_PER_DEADLINE_CHECK
      ) {
        if (this.isPastDeadline() || sat.conflicts >= (limits.conflicts ?? Infinity))
          return 'stopped';
        const result = sat.solve(Math.min(remaining, CONFLICTS_PER_DEADLINE_CHECK), mode);
        if (result === 'refuted') return 'none';
        if (result === 'paused') continue;
        this.lastSolution = variables.gridOf((literal) => sat.holds(literal));
        return this.lastSolution;
      }
    }
  }

  /**
   * Treats this solution as already found, and looks for the next one as close to it as possible.
   */
  startFrom(solution: Grid): void {
    const { sat, variables } = this;
    this.lastSolution = solution;
    for (const cell of variables.openCells) sat.prefer(variables.x(cell, solution.cells[cell]), 1);
  }

  /** The cells proved to be the same in every solution. Valid only before one has been found. */
  proved(): Grid {
    return this.variables.board.toGrid(this.provedDomains());
  }

  /** A second solution, if there is one, is usually near the first, where the search already is. */
  private selectMode(conflictsAtStart: number): Mode {
    if (!this.lastSolution) return this.round % 2 === 0 ? 'stable' : 'focused';
    const isNearbyExhausted = this.sat.conflicts - conflictsAtStart >= NEARBY_SEARCH_CONFLICTS;
    return isNearbyExhausted && this.round % 4 > 0 ? 'refuting' : 'focused';
  }

  private isPastDeadline(): boolean {
    return performance.now() > this.limits.deadline;
  }

  /** The grid's domains, without the values that the SAT solver has ruled out. */
  private provedDomains(): Int32Array {
    const { board: solverGrid, openCells: undecidedCells } = this.variables;
    const domains = solverGrid.domains.slice();
    for (const cell of undecidedCells) {
      for (let value = 0; value < solverGrid.values; value++) {
        if (this.sat.isFact(not(this.variables.x(cell, value)))) domains[cell] &= ~(1 << value);
      }
    }
    return domains;
  }

  private seedPhases(): void {
    const domains = this.provedDomains();
    this.heuristics.believe(domains);
    this.heuristics.beliefs.report(domains, (literal, probability, kind) => {
      // On a very long line the weights can overflow or underflow a double.
      if (!Number.isFinite(probability)) return;
      this.sat.prefer(
        probability > 0.5 ? literal : not(literal),
        BUMP_WEIGHTS[kind] * Math.abs(probability - 0.5),
      );
    });
  }
}
