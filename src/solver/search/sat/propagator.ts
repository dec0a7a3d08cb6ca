import { FALSE, type Literal, TRUE } from '../../milp/literal.ts';
import { ensureCapacity, PackedLists } from './packed-lists.ts';

/**
 * Offsets within a long clause in the arena. It has three header fields, then its literals, of
 * which the first two are watched.
 */
export const CLAUSE_SIZE = 0;
/** The number of decision levels in a learned clause (its LBD), or 0 for an original clause. */
export const CLAUSE_GLUE = 1;
/** Set when the clause takes part in a conflict, and counted down at each reduction. */
export const CLAUSE_USED = 2;
export const CLAUSE_LITERALS = 3;

/** Learned clauses with at most this glue are never deleted. */
export const TIER1_GLUE = 2;
/** Learned clauses with at most this glue survive two reductions after each use, instead of one. */
export const TIER2_GLUE = 6;

/** The reason recorded for a decision, or for a unit clause. */
export const NO_REASON = 0;

/**
 * The clause database, the current partial assignment, and unit propagation. Binary clauses and
 * original ternary clauses are "short", and are kept in occurrence lists. All others are "long",
 * and are kept in the arena with two watched literals.
 *
 * A reason is the arena offset of a long clause. A negative reason stands for a short clause: it is
 * the bitwise complement of the clause's other literal, and `reasonExtras` holds the third literal,
 * or `FALSE`. Variable 0 is never implied, so its slot holds the conflicting clause.
 */
export class UnitPropagator {
  /** Per literal: 1 if true, -1 if false, 0 if unassigned. */
  readonly values: Int8Array;
  readonly levels: Int32Array;
  readonly reasons: Int32Array;
  readonly reasonExtras: Int32Array;
  /** The true literals, in the order in which they were set. */
  readonly trail: Int32Array;
  trailSize = 0;
  /** Where each decision level begins on the trail. */
  readonly levelStarts: Int32Array;
  decisionLevel = 0;
  /** After a conflict in a short clause: the literal that does not fit in variable 0's slot. */
  conflictLiteral: Literal = FALSE;

  arena: Int32Array = new Int32Array(1024);
  arenaEnd = 1;

  /** Per literal, the clauses to visit when it becomes false. */
  private readonly binaries: PackedLists;
  private readonly ternaries: PackedLists;
  /**
   * Pairs of a long clause and a blocking literal. If that literal is true, the clause is skipped.
   */
  private readonly watches: PackedLists;
  private propagateHead = 0;

  constructor(variableCount: number) {
    this.values = new Int8Array(2 * variableCount);
    this.levels = new Int32Array(variableCount);
    this.reasons = new Int32Array(variableCount);
    this.reasonExtras = new Int32Array(variableCount);
    this.trail = new Int32Array(variableCount);
    this.levelStarts = new Int32Array(variableCount + 1);
    this.binaries = new PackedLists(2 * variableCount);
    this.ternaries = new PackedLists(2 * variableCount);
    this.watches = new PackedLists(2 * variableCount);
    this.assign(TRUE, NO_REASON, FALSE);
  }

  assign(literal: Literal, reason: number, extra: Literal): void {
    const variable = literal >> 1;
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[variable] = this.decisionLevel;
    this.reasons[variable] = reason;
    this.reasonExtras[variable] = extra;
    this.trail[this.trailSize++] = literal;
  }

  decide(literal: Literal): void {
    this.levelStarts[this.decisionLevel++] = this.trailSize;
    this.assign(literal, NO_REASON, FALSE);
  }

  /** Unassigns every level above this one. Their literals stay in `trail`, beyond `trailSize`. */
  backtrack(level: number): void {
    if (level >= this.decisionLevel) return;
    const { values, trail } = this;
    const keep = this.levelStarts[level];
    for (let i = keep, end = this.trailSize; i < end; i++) {
      values[trail[i]] = 0;
      values[trail[i] ^ 1] = 0;
    }
    this.trailSize = keep;
    this.propagateHead = keep;
    this.decisionLevel = level;
  }

  /** Stores a clause of two or more literals, and returns the reason that refers to it. */
  attachClause(literals: Int32Array, size: number, glue: number): number {
    const a = literals[0];
    const b = literals[1];
    if (size === 2) {
      this.binaries.push(a, b);
      this.binaries.push(b, a);
      return ~b;
    }
    // Original ternary clauses are numerous and permanent, so full occurrence lists are faster than
    // watches.
    if (size === 3 && glue === 0) {
      this.ternaries.pushPair(a, b, literals[2]);
      this.ternaries.pushPair(b, a, literals[2]);
      this.ternaries.pushPair(literals[2], a, b);
      return NO_REASON;
    }
    const clause = this.arenaEnd;
    this.arenaEnd += CLAUSE_LITERALS + size;
    this.arena = ensureCapacity(this.arena, this.arenaEnd);
    const { arena } = this;
    arena[clause + CLAUSE_SIZE] = size;
    arena[clause + CLAUSE_GLUE] = glue;
    arena[clause + CLAUSE_USED] = 1;
    for (let i = 0; i < size; i++) arena[clause + CLAUSE_LITERALS + i] = literals[i];
    this.watchClause(clause);
    return clause;
  }

  /**
   * Compacts the arena, dropping satisfied clauses, false literals, and clauses that `shouldKeep`
   * rejects. Call it only at decision level 0.
   */
  collectGarbage(shouldKeep: (clause: number) => boolean): void {
    const { arena, values, arenaEnd } = this;
    this.watches.clear();
    this.arenaEnd = 1;
    for (let clause = 1, next = 1; clause < arenaEnd; clause = next) {
      next = clause + CLAUSE_LITERALS + arena[clause + CLAUSE_SIZE];
      let keep = shouldKeep(clause);
      for (let i = clause + CLAUSE_LITERALS; keep && i < next; i++) keep = values[arena[i]] <= 0;
      if (!keep) continue;
      const moved = this.arenaEnd;
      arena.copyWithin(moved, clause, clause + CLAUSE_LITERALS);
      let end = moved + CLAUSE_LITERALS;
      for (let i = clause + CLAUSE_LITERALS; i < next; i++) {
        if (values[arena[i]] === 0) arena[end++] = arena[i];
      }
      arena[moved + CLAUSE_SIZE] = end - moved - CLAUSE_LITERALS;
      this.arenaEnd = end;
      this.watchClause(moved);
    }
  }

  /**
   * Runs unit propagation, and returns false on a conflict. Short clauses go before long ones,
   * because they are cheaper and give simpler reasons.
   */
  propagate(): boolean {
    const { trail } = this;
    let shortHead = this.propagateHead;
    while (this.propagateHead < this.trailSize) {
      while (shortHead < this.trailSize)
        if (!this.propagateShort(trail[shortHead++] ^ 1)) return false;
      if (!this.propagateLong(trail[this.propagateHead++] ^ 1)) return false;
    }
    return true;
  }

  private watchClause(clause: number): void {
    const first = this.arena[clause + CLAUSE_LITERALS];
    const second = this.arena[clause + CLAUSE_LITERALS + 1];
    this.watches.pushPair(first, clause, second);
    this.watches.pushPair(second, clause, first);
  }

  private recordConflict(literal: Literal, reason: number, extra: Literal): false {
    this.conflictLiteral = literal;
    this.reasons[0] = reason;
    this.reasonExtras[0] = extra;
    return false;
  }

  private propagateShort(falsified: Literal): boolean {
    const { values, binaries, ternaries } = this;
    for (let i = binaries.start[falsified], end = binaries.end[falsified]; i < end; i++) {
      const other = binaries.data[i];
      if (values[other] === 0) this.assign(other, ~falsified, FALSE);
      else if (values[other] < 0) return this.recordConflict(other, ~falsified, FALSE);
    }
    const { data } = ternaries;
    for (let i = ternaries.start[falsified], end = ternaries.end[falsified]; i < end; i += 2) {
      const a = data[i];
      const b = data[i + 1];
      const sum = values[a] + values[b];
      if (sum >= 0) continue;
      if (sum === -2) return this.recordConflict(a, ~falsified, b);
      if (values[a] === 0) this.assign(a, ~falsified, b);
      else this.assign(b, ~falsified, a);
    }
    return true;
  }

  private propagateLong(falsified: Literal): boolean {
    const { values, watches, arena } = this;
    const end = watches.end[falsified];
    let kept = watches.start[falsified];
    let { data } = watches;
    for (let i = kept; i < end; i += 2) {
      const clause = data[i];
      let other = data[i + 1];
      if (values[other] <= 0) {
        const first = clause + CLAUSE_LITERALS;
        other = arena[first] ^ arena[first + 1] ^ falsified;
        if (values[other] <= 0) {
          const last = first + arena[clause + CLAUSE_SIZE];
          let candidate = first + 2;
          while (candidate < last && values[arena[candidate]] < 0) candidate++;
          if (candidate < last) {
            const replacement = arena[candidate];
            arena[first] = other;
            arena[first + 1] = replacement;
            arena[candidate] = falsified;
            watches.pushPair(replacement, clause, other);
            data = watches.data;
            continue;
          }
          if (values[other] < 0) {
            data.copyWithin(kept, i, end);
            watches.end[falsified] = kept + end - i;
            return this.recordConflict(FALSE, clause, FALSE);
          }
          this.assign(other, clause, FALSE);
        }
      }
      data[kept++] = clause;
      data[kept++] = other;
    }
    watches.end[falsified] = kept;
    return true;
  }
}
