import type { Grid } from '../../puzzle/grid.ts';
import type { SolutionEnumerator } from '../milp/formulation.ts';
import { not } from '../milp/literal.ts';
import { encodeClauses } from '../milp/tight-clauses.ts';
import type { ModelVariables } from '../milp/tight-variables.ts';
import { PrimalHeuristics } from './primal-heuristics.ts';
import type { SatSearchMode } from './sat/restarts.ts';
import { SatSolver } from './sat/sat-solver.ts';

export interface ClauseLearningLimits {
  /** A time on the `performance.now()` clock. */
  readonly deadline: number;
  readonly maxConflicts?: number;
}

/** The clauses of a larger model would not fit in a worker's memory. */
export const MAX_SAT_VARIABLES = 600_000;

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
export class ClauseLearningSearch implements SolutionEnumerator {
  private readonly sat: SatSolver;
  private readonly heuristics: PrimalHeuristics;
  private round = 0;
  private lastSolution: Grid | undefined;

  constructor(
    private readonly variables: ModelVariables,
    private readonly limits: ClauseLearningLimits,
  ) {
    this.sat = new SatSolver(variables.count);
    this.heuristics = new PrimalHeuristics(variables, () => this.isPastDeadline());
    encodeClauses(variables, (clause) => this.sat.addClause(clause));
  }

  next(): Grid | 'none' | 'stopped' {
    const { sat, variables, limits } = this;
    if (this.lastSolution) sat.addClause(variables.blockingClause(this.lastSolution));
    for (const conflictsAtStart = sat.conflicts; ; this.round++) {
      const mode = this.selectMode(conflictsAtStart);
      const roundConflicts = FIRST_ROUND_CONFLICTS + ROUND_GROWTH_CONFLICTS * this.round;
      if (mode === 'stable') this.seedPhases();
      // The difference map makes no conflicts, so it is skipped when the limit is in conflicts.
      const guess =
        mode === 'stable' &&
        limits.maxConflicts === undefined &&
        this.heuristics.tryDifferenceMap(roundConflicts);
      if (guess) {
        this.searchNear(guess);
        return guess;
      }
      for (
        let remaining = roundConflicts;
        remaining > 0;
        remaining -= CONFLICTS_PER_DEADLINE_CHECK
      ) {
        if (this.isPastDeadline() || sat.conflicts >= (limits.maxConflicts ?? Infinity))
          return 'stopped';
        const result = sat.solve(Math.min(remaining, CONFLICTS_PER_DEADLINE_CHECK), mode);
        if (result === 'refuted') return 'none';
        if (result === 'paused') continue;
        this.lastSolution = variables.decode((literal) => sat.isTrue(literal));
        return this.lastSolution;
      }
    }
  }

  /**
   * Treats this solution as already found, and looks for the next one as close to it as possible.
   */
  searchNear(solution: Grid): void {
    const { sat, variables } = this;
    this.lastSolution = solution;
    for (const cell of variables.undecidedCells)
      sat.suggestPhase(variables.cellLiteral(cell, solution.cells[cell]), 1);
  }

  /** The cells proved to be the same in every solution. Valid only before one has been found. */
  provedCells(): Grid {
    return this.variables.solverGrid.toGrid(this.provedDomains());
  }

  /** A second solution, if there is one, is usually near the first, where the search already is. */
  private selectMode(conflictsAtStart: number): SatSearchMode {
    if (!this.lastSolution) return this.round % 2 === 0 ? 'stable' : 'focused';
    const isNearbyExhausted = this.sat.conflicts - conflictsAtStart >= NEARBY_SEARCH_CONFLICTS;
    return isNearbyExhausted && this.round % 4 > 0 ? 'refuting' : 'focused';
  }

  private isPastDeadline(): boolean {
    return performance.now() > this.limits.deadline;
  }

  /** The grid's domains, without the values that the SAT solver has ruled out. */
  private provedDomains(): Int32Array {
    const { solverGrid, undecidedCells } = this.variables;
    const domains = solverGrid.domains.slice();
    for (const cell of undecidedCells) {
      for (let value = 0; value < solverGrid.valueCount; value++) {
        if (this.sat.isFixed(not(this.variables.cellLiteral(cell, value))))
          domains[cell] &= ~(1 << value);
      }
    }
    return domains;
  }

  private seedPhases(): void {
    const domains = this.provedDomains();
    this.heuristics.updateBeliefs(domains);
    this.heuristics.beliefs.forEachMarginal(domains, (literal, probability, kind) => {
      // On a very long line the weights can overflow or underflow a double.
      if (!Number.isFinite(probability)) return;
      this.sat.suggestPhase(
        probability > 0.5 ? literal : not(literal),
        BUMP_WEIGHTS[kind] * Math.abs(probability - 0.5),
      );
    });
  }
}
