import { FALSE, type Literal, literalOf, not, variableOf } from '../../milp/literal.ts';
import { Activity } from './activity.ts';
import { Analysis } from './analysis.ts';
import { GLUE, LITERALS, NO_REASON, Propagator, SIZE, USED } from './propagator.ts';
import { type Mode, Restarts } from './restarts.ts';

const ACTIVITY_DECAY = 0.95;
/** Conflicts before the first reduction of the learned clauses. The gaps then grow slowly. */
const FIRST_REDUCTION = 2000;
const REDUCTION_GROWTH = 300;
/** Clauses that span no more levels than this are kept for good. */
const LASTING_GLUE = 2;
const NO_TARGET = -1;

/** An incremental clause-learning solver. The same calls always give the same results. */
export class Sat {
  conflicts = 0;
  private readonly state: Propagator;
  private readonly activity: Activity;
  private readonly analysis: Analysis;
  private readonly restarts = new Restarts();
  /** Per variable, the literal that it last had. */
  private readonly phases: Int32Array;
  /** Per variable, its literal in the longest assignment yet seen without a conflict. */
  private readonly targets: Int32Array;
  private longest = 0;
  private mode: Mode = 'stable';
  private refuted = false;
  private reductions = 0;
  private reduceAt = FIRST_REDUCTION;

  /** Variables are numbered from 1 to `variables`. */
  constructor(variables: number) {
    this.state = new Propagator(variables + 1);
    this.activity = new Activity(variables + 1);
    this.analysis = new Analysis(this.state, this.activity);
    this.phases = new Int32Array(variables + 1).map((_, variable) => not(literalOf(variable)));
    this.targets = new Int32Array(variables + 1).fill(NO_TARGET);
  }

  /** Adds a clause, before or between solves. What has been learned stays. */
  add(literals: readonly Literal[]): void {
    this.backtrack(0);
    const { state } = this;
    const { clause } = this.analysis;
    let size = 0;
    for (const literal of literals) {
      if (state.values[literal] > 0) return;
      let isNew = state.values[literal] === 0;
      for (let i = 0; isNew && i < size; i++) {
        if (clause[i] === not(literal)) return;
        isNew = clause[i] !== literal;
      }
      if (isNew) clause[size++] = literal;
    }
    if (size === 0) this.refuted = true;
    else if (size === 1) state.assign(clause[0], NO_REASON, FALSE);
    else state.store(clause, size, 0);
  }

  /** After `satisfied`: whether the solution makes the literal true. */
  holds(literal: Literal): boolean {
    return this.state.values[literal] > 0;
  }

  /** Whether the literal has been proved true of every solution. */
  isFact(literal: Literal): boolean {
    return this.holds(literal) && this.state.levels[variableOf(literal)] === 0;
  }

  /**
   * Makes the literal the value to try, as soon as if it had been in `urgency` recent conflicts.
   */
  prefer(literal: Literal, urgency: number): void {
    this.backtrack(0);
    this.phases[variableOf(literal)] = literal;
    this.targets[variableOf(literal)] = NO_TARGET;
    this.longest = 0;
    this.activity.bump(variableOf(literal), urgency);
  }

  /** Searches for about this many conflicts. A paused search can be taken up again. */
  solve(mostConflicts: number, mode: Mode): 'satisfied' | 'refuted' | 'paused' {
    const { state } = this;
    const pauseAt = this.conflicts + mostConflicts;
    this.mode = mode;
    while (!this.refuted) {
      if (!state.propagate()) this.learn();
      else if (state.assigned === state.trail.length) return 'satisfied';
      else if (this.conflicts >= pauseAt) return 'paused';
      else if (this.restarts.isDue(mode)) this.backtrack(0);
      else if (state.level === 0 && this.conflicts >= this.reduceAt) this.reduce();
      else this.decide();
    }
    return 'refuted';
  }

  private decide(): void {
    let variable = this.activity.pop();
    while (this.state.values[literalOf(variable)] !== 0) variable = this.activity.pop();
    this.state.decide(this.phaseOf(variable));
  }

  private phaseOf(variable: number): Literal {
    if (this.mode === 'refuting') return literalOf(variable);
    const target = this.mode === 'stable' ? this.targets[variable] : NO_TARGET;
    return target === NO_TARGET ? this.phases[variable] : target;
  }

  private learn(): void {
    const { state, analysis } = this;
    this.conflicts++;
    this.refuted = state.level === 0;
    if (this.refuted) return;

    const consistent = state.levelStarts[state.level - 1];
    if (consistent > this.longest) {
      this.longest = consistent;
      for (let i = 0; i < consistent; i++) {
        this.targets[variableOf(state.trail[i])] = state.trail[i];
      }
    }
    analysis.run();
    const { clause, size, glue, backjump } = analysis;
    this.activity.decay(ACTIVITY_DECAY);
    this.restarts.record(glue);
    this.backtrack(backjump);
    state.assign(clause[0], size > 1 ? state.store(clause, size, glue) : NO_REASON, FALSE);
  }

  private backtrack(level: number): void {
    const { state, phases, activity } = this;
    const { trail, assigned } = state;
    state.backtrack(level);
    for (let i = state.assigned; i < assigned; i++) {
      const variable = trail[i] >> 1;
      phases[variable] = trail[i];
      activity.insert(variable);
    }
  }

  /** Deletes the worse three quarters of the learned clauses that have lately been of no use. */
  private reduce(): void {
    const { arena, arenaEnd } = this.state;
    const idle: number[] = [];
    for (let clause = 1; clause < arenaEnd; clause += LITERALS + arena[clause + SIZE]) {
      if (arena[clause + USED] > 0) arena[clause + USED]--;
      else if (arena[clause + GLUE] > LASTING_GLUE) idle.push(clause);
    }
    idle.sort((a, b) => arena[a + GLUE] - arena[b + GLUE] || arena[a + SIZE] - arena[b + SIZE]);
    const doomed = new Set(idle.slice(idle.length >> 2));
    this.state.retain((clause) => !doomed.has(clause));
    this.reduceAt =
      this.conflicts +
      FIRST_REDUCTION +
      Math.floor(REDUCTION_GROWTH * Math.sqrt(++this.reductions));
  }
}
