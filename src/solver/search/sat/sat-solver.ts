import { FALSE, type Literal, literalOf, not, variableOf } from '../../milp/literal.ts';
import { ConflictAnalyser } from './conflict-analyser.ts';
import {
  CLAUSE_GLUE,
  CLAUSE_LITERALS,
  CLAUSE_SIZE,
  CLAUSE_USED,
  NO_REASON,
  TIER1_GLUE,
  UnitPropagator,
} from './propagator.ts';
import { RestartPolicy, type SatSearchMode } from './restarts.ts';
import { VsidsHeap } from './vsids-heap.ts';

const ACTIVITY_DECAY = 0.95;
/** Conflicts before the first reduction of the learned clauses. Later intervals grow slowly. */
const REDUCE_INTERVAL_CONFLICTS = 2000;
const REDUCE_GROWTH_CONFLICTS = 300;
const NO_TARGET = -1;

/** An incremental, deterministic CDCL (conflict-driven clause learning) SAT solver. */
export class SatSolver {
  conflicts = 0;
  private readonly propagator: UnitPropagator;
  private readonly order: VsidsHeap;
  private readonly analyser: ConflictAnalyser;
  private readonly restarts = new RestartPolicy();
  /** Per variable, the literal that it was last assigned. */
  private readonly savedPhases: Int32Array;
  /** Per variable, its literal in the longest assignment yet seen without a conflict. */
  private readonly targetPhases: Int32Array;
  private targetTrailSize = 0;
  private mode: SatSearchMode = 'stable';
  private isUnsatisfiable = false;
  private reductions = 0;
  private reduceAt = REDUCE_INTERVAL_CONFLICTS;

  /** Variables are numbered from 1 to `variableCount`. */
  constructor(variableCount: number) {
    this.propagator = new UnitPropagator(variableCount + 1);
    this.order = new VsidsHeap(variableCount + 1);
    this.analyser = new ConflictAnalyser(this.propagator, this.order);
    this.savedPhases = new Int32Array(variableCount + 1).map((_, variable) =>
      not(literalOf(variable)),
    );
    this.targetPhases = new Int32Array(variableCount + 1).fill(NO_TARGET);
  }

  /** Adds a clause, before or between solves. Learned clauses are kept. */
  addClause(literals: readonly Literal[]): void {
    this.backtrack(0);
    const { propagator } = this;
    const { clause } = this.analyser;
    let size = 0;
    for (const literal of literals) {
      if (propagator.values[literal] > 0) return;
      let isNew = propagator.values[literal] === 0;
      for (let i = 0; isNew && i < size; i++) {
        if (clause[i] === not(literal)) return;
        isNew = clause[i] !== literal;
      }
      if (isNew) clause[size++] = literal;
    }
    if (size === 0) this.isUnsatisfiable = true;
    else if (size === 1) propagator.assign(clause[0], NO_REASON, FALSE);
    else propagator.attachClause(clause, size, 0);
  }

  /** After `satisfied`: whether the solution makes the literal true. */
  isTrue(literal: Literal): boolean {
    return this.propagator.values[literal] > 0;
  }

  /** Whether the literal is assigned at level 0, and so is true in every solution. */
  isFixed(literal: Literal): boolean {
    return this.isTrue(literal) && this.propagator.levels[variableOf(literal)] === 0;
  }

  /**
   * Makes the literal its variable's phase, and bumps the variable as if it had appeared in
   * `bumpWeight` recent conflicts.
   */
  suggestPhase(literal: Literal, bumpWeight: number): void {
    this.backtrack(0);
    this.savedPhases[variableOf(literal)] = literal;
    this.targetPhases[variableOf(literal)] = NO_TARGET;
    this.targetTrailSize = 0;
    this.order.bump(variableOf(literal), bumpWeight);
  }

  /** Searches for about this many conflicts. After `paused`, call it again to continue. */
  solve(maxConflicts: number, mode: SatSearchMode): 'satisfied' | 'refuted' | 'paused' {
    const { propagator } = this;
    const pauseAt = this.conflicts + maxConflicts;
    this.mode = mode;
    while (!this.isUnsatisfiable) {
      if (!propagator.propagate()) this.handleConflict();
      else if (propagator.trailSize === propagator.trail.length) return 'satisfied';
      else if (this.conflicts >= pauseAt) return 'paused';
      else if (this.restarts.shouldRestart(mode)) this.backtrack(0);
      else if (propagator.decisionLevel === 0 && this.conflicts >= this.reduceAt) this.reduce();
      else this.decide();
    }
    return 'refuted';
  }

  private decide(): void {
    let variable = this.order.pop();
    while (this.propagator.values[literalOf(variable)] !== 0) variable = this.order.pop();
    this.propagator.decide(this.pickPhase(variable));
  }

  private pickPhase(variable: number): Literal {
    if (this.mode === 'refuting') return literalOf(variable);
    const target = this.mode === 'stable' ? this.targetPhases[variable] : NO_TARGET;
    return target === NO_TARGET ? this.savedPhases[variable] : target;
  }

  private handleConflict(): void {
    const { propagator, analyser } = this;
    this.conflicts++;
    this.isUnsatisfiable = propagator.decisionLevel === 0;
    if (this.isUnsatisfiable) return;

    const conflictFreeSize = propagator.levelStarts[propagator.decisionLevel - 1];
    if (conflictFreeSize > this.targetTrailSize) {
      this.targetTrailSize = conflictFreeSize;
      for (let i = 0; i < conflictFreeSize; i++) {
        this.targetPhases[variableOf(propagator.trail[i])] = propagator.trail[i];
      }
    }
    analyser.analyse();
    const { clause, size, glue, backjumpLevel } = analyser;
    this.order.decay(ACTIVITY_DECAY);
    this.restarts.recordConflict(glue);
    this.backtrack(backjumpLevel);
    propagator.assign(
      clause[0],
      size > 1 ? propagator.attachClause(clause, size, glue) : NO_REASON,
      FALSE,
    );
  }

  private backtrack(level: number): void {
    const { propagator, savedPhases, order } = this;
    const { trail, trailSize } = propagator;
    propagator.backtrack(level);
    for (let i = propagator.trailSize; i < trailSize; i++) {
      const variable = trail[i] >> 1;
      savedPhases[variable] = trail[i];
      order.insert(variable);
    }
  }

  /** Deletes the worst three quarters of the learned clauses that have not been used recently. */
  private reduce(): void {
    const { arena, arenaEnd } = this.propagator;
    const unused: number[] = [];
    for (
      let clause = 1;
      clause < arenaEnd;
      clause += CLAUSE_LITERALS + arena[clause + CLAUSE_SIZE]
    ) {
      if (arena[clause + CLAUSE_USED] > 0) arena[clause + CLAUSE_USED]--;
      else if (arena[clause + CLAUSE_GLUE] > TIER1_GLUE) unused.push(clause);
    }
    unused.sort(
      (a, b) =>
        arena[a + CLAUSE_GLUE] - arena[b + CLAUSE_GLUE] ||
        arena[a + CLAUSE_SIZE] - arena[b + CLAUSE_SIZE],
    );
    const deleted = new Set(unused.slice(unused.length >> 2));
    this.propagator.collectGarbage((clause) => !deleted.has(clause));
    this.reduceAt =
      this.conflicts +
      REDUCE_INTERVAL_CONFLICTS +
      Math.floor(REDUCE_GROWTH_CONFLICTS * Math.sqrt(++this.reductions));
  }
}
