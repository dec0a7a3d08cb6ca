import type { Literal } from '../../milp/literal.ts';
import {
  CLAUSE_GLUE,
  CLAUSE_LITERALS,
  CLAUSE_SIZE,
  CLAUSE_USED,
  NO_REASON,
  TIER1_GLUE,
  TIER2_GLUE,
  type UnitPropagator,
} from './propagator.ts';
import type { VsidsHeap } from './vsids-heap.ts';

const UNSEEN = 0;
/** In the learned clause, or implied by it. */
const REMOVABLE = 1;
/** Known not to be implied by the learned clause. */
const POISON = 2;

/** Following reasons further than this seldom shortens a clause. */
const MAX_MINIMISE_DEPTH = 100;

/**
 * Learns a clause from a conflict. It resolves back to the first unique implication point (UIP),
 * then minimises and shrinks the clause, as CaDiCaL does.
 */
export class ConflictAnalyser {
  /** The learned clause: the asserting literal, then the rest by decreasing decision level. */
  readonly clause: Int32Array;
  size = 0;
  glue = 0;
  /** The level at which the clause becomes unit. */
  backjumpLevel = 0;

  private readonly marks: Uint8Array;
  private readonly markedVariables: Int32Array;
  private markedCount = 0;
  /** Per level, the last stamp under which it was counted. */
  private readonly levelStamps: Int32Array;
  private stamp = 0;
  /** Literals of the conflict's level that are still to be resolved. */
  private unresolved = 0;
  /** Per variable, the last `shrinkStamp` under which shrinking visited it. */
  private readonly shrinkStamps: Int32Array;
  private shrinkStamp = 0;

  constructor(
    private readonly propagator: UnitPropagator,
    private readonly order: VsidsHeap,
  ) {
    const variableCount = propagator.levels.length;
    this.clause = new Int32Array(variableCount + 1);
    this.marks = new Uint8Array(variableCount);
    this.markedVariables = new Int32Array(variableCount);
    this.shrinkStamps = new Int32Array(variableCount);
    this.levelStamps = new Int32Array(variableCount + 1);
  }

  analyse(): void {
    const { propagator, marks } = this;
    const { trail } = propagator;
    this.size = 1;
    this.unresolved = 0;
    this.analyseLiteral(propagator.conflictLiteral);
    let index = propagator.trailSize;
    let variable = 0;
    do {
      this.resolve(variable);
      do variable = trail[--index] >> 1;
      while (marks[variable] === UNSEEN);
    } while (--this.unresolved > 0);
    this.clause[0] = trail[index] ^ 1;

    this.minimise();
    this.shrink();
    while (this.markedCount > 0) marks[this.markedVariables[--this.markedCount]] = UNSEEN;
  }

  private mark(variable: number, mark: number): void {
    this.marks[variable] = mark;
    this.markedVariables[this.markedCount++] = variable;
  }

  private analyseLiteral(literal: Literal): void {
    const variable = literal >> 1;
    const level = this.propagator.levels[variable];
    if (level === 0 || this.marks[variable] !== UNSEEN) return;
    this.mark(variable, REMOVABLE);
    this.order.bump(variable, 1);
    if (level === this.propagator.decisionLevel) this.unresolved++;
    else this.clause[this.size++] = literal;
  }

  private resolve(variable: number): void {
    const { arena, reasons, reasonExtras } = this.propagator;
    const reason = reasons[variable];
    if (reason < 0) {
      this.analyseLiteral(~reason);
      this.analyseLiteral(reasonExtras[variable]);
      return;
    }
    const first = reason + CLAUSE_LITERALS;
    const end = first + arena[reason + CLAUSE_SIZE];
    for (let i = first; i < end; i++) this.analyseLiteral(arena[i]);
    if (arena[reason + CLAUSE_GLUE] > TIER1_GLUE) {
      arena[reason + CLAUSE_GLUE] = Math.min(
        arena[reason + CLAUSE_GLUE],
        this.countLevels(arena, first, end),
      );
    }
    arena[reason + CLAUSE_USED] = arena[reason + CLAUSE_GLUE] <= TIER2_GLUE ? 2 : 1;
  }

  /** Counts the distinct decision levels of some literals, and marks each with a new stamp. */
  private countLevels(literals: Int32Array, first: number, end: number): number {
    const { levelStamps } = this;
    const { levels } = this.propagator;
    const stamp = ++this.stamp;
    let count = 0;
    for (let i = first; i < end; i++) {
      const level = levels[literals[i] >> 1];
      if (levelStamps[level] !== stamp) count++;
      levelStamps[level] = stamp;
    }
    return count;
  }

  /** Drops each literal that the others imply, and sorts the rest by decreasing level. */
  private minimise(): void {
    const { clause } = this;
    const { levels } = this.propagator;
    this.glue = this.countLevels(clause, 0, this.size);
    let kept = 1;
    for (let i = 1; i < this.size; i++) {
      const literal = clause[i];
      if (this.isReasonRedundant(literal >> 1, 0)) continue;
      let at = kept++;
      for (; at > 1 && levels[clause[at - 1] >> 1] < levels[literal >> 1]; at--)
        clause[at] = clause[at - 1];
      clause[at] = literal;
    }
    this.size = kept;
    this.backjumpLevel = kept > 1 ? levels[clause[1] >> 1] : 0;
  }

  /** Replaces the literals of each level by one that implies them all, where there is one. */
  private shrink(): void {
    const { clause, size } = this;
    const { levels } = this.propagator;
    let kept = 1;
    for (let first = 1, end = 2; first < size; first = end++) {
      while (end < size && levels[clause[end] >> 1] === levels[clause[first] >> 1]) end++;
      const uip = end - first > 1 ? this.findLevelUip(first, end) : undefined;
      if (uip !== undefined) clause[kept++] = uip;
      else for (let i = first; i < end; i++) clause[kept++] = clause[i];
    }
    this.size = kept;
  }

  /**
   * Resolves the clause's literals of one level down to a single literal. Returns undefined if that
   * would add a literal of another level to the clause.
   */
  private findLevelUip(first: number, end: number): Literal | undefined {
    const { clause, shrinkStamps } = this;
    const { arena, reasonExtras, levels, levelStarts, reasons, trail } = this.propagator;
    const level = levels[clause[first] >> 1];
    const shrinkStamp = ++this.shrinkStamp;
    for (let i = first; i < end; i++) shrinkStamps[clause[i] >> 1] = shrinkStamp;
    this.unresolved = end - first;
    for (let index = levelStarts[level] - 1; ; index--) {
      const variable = trail[index] >> 1;
      if (shrinkStamps[variable] !== shrinkStamp) continue;
      if (this.unresolved-- === 1) return trail[index] ^ 1;
      const reason = reasons[variable];
      if (reason < 0) {
        if (
          !this.shrinkLiteral(~reason >> 1, level) ||
          !this.shrinkLiteral(reasonExtras[variable] >> 1, level)
        )
          return undefined;
        continue;
      }
      for (
        let i = reason + CLAUSE_LITERALS, last = i + arena[reason + CLAUSE_SIZE];
        i < last;
        i++
      ) {
        if (!this.shrinkLiteral(arena[i] >> 1, level)) return undefined;
      }
    }
  }

  /** Queues a variable of this level for resolution. One of another level must be redundant. */
  private shrinkLiteral(variable: number, level: number): boolean {
    if (this.propagator.levels[variable] !== level) return this.isRedundant(variable, 1);
    if (this.shrinkStamps[variable] !== this.shrinkStamp) this.unresolved++;
    this.shrinkStamps[variable] = this.shrinkStamp;
    return true;
  }

  private isReasonRedundant(variable: number, depth: number): boolean {
    const { arena, reasons, reasonExtras } = this.propagator;
    const reason = reasons[variable];
    if (reason === NO_REASON) return false;
    if (reason < 0) {
      return (
        this.isRedundant(~reason >> 1, depth) &&
        this.isRedundant(reasonExtras[variable] >> 1, depth)
      );
    }
    for (let i = reason + CLAUSE_LITERALS, end = i + arena[reason + CLAUSE_SIZE]; i < end; i++) {
      if (arena[i] >> 1 !== variable && !this.isRedundant(arena[i] >> 1, depth)) return false;
    }
    return true;
  }

  private isRedundant(variable: number, depth: number): boolean {
    const level = this.propagator.levels[variable];
    if (level === 0) return true;
    if (this.marks[variable] !== UNSEEN) return this.marks[variable] === REMOVABLE;
    if (depth > MAX_MINIMISE_DEPTH || this.levelStamps[level] !== this.stamp) return false;
    const redundant = this.isReasonRedundant(variable, depth + 1);
    this.mark(variable, redundant ? REMOVABLE : POISON);
    return redundant;
  }
}
