import { FALSE, type Literal, TRUE } from '../../milp/literal.ts';
import { Lists, withRoom } from './lists.ts';

/** A long clause in the arena: these three fields, then its literals, the watched two first. */
export const SIZE = 0;
/** The number of decision levels among a learned clause's literals; 0 for a given clause. */
export const GLUE = 1;
/** Set when the clause takes part in a conflict, and counted down at each reduction. */
export const USED = 2;
export const LITERALS = 3;

/** The reason of a decision, or of a fact. */
export const NO_REASON = 0;

/**
 * Clauses, a partial assignment, and unit propagation.
 *
 * A reason is the place of a long clause in the arena or, when negative, the complement of a short
 * clause's other literal, with a third literal (or `FALSE`) in `extras`. Variable 0 is never
 * implied, so its slot holds the clause that is in conflict.
 */
export class Propagator {
  /** Per literal: 1 true, -1 false, 0 open. */
  readonly values: Int8Array;
  readonly levels: Int32Array;
  readonly reasons: Int32Array;
  readonly extras: Int32Array;
  /** The true literals, in the order in which they were set. */
  readonly trail: Int32Array;
  assigned = 0;
  /** Where each decision level begins on the trail. */
  readonly levelStarts: Int32Array;
  level = 0;
  /** After a conflict in a short clause: its one literal that slot 0 has no room for. */
  conflictLiteral: Literal = FALSE;

  arena: Int32Array = new Int32Array(1024);
  arenaEnd = 1;

  /** Per literal, the clauses to visit when it becomes false. */
  private readonly binaries: Lists;
  private readonly ternaries: Lists;
  /** Pairs of a long clause and one of its literals, which if true spares a look at the clause. */
  private readonly watches: Lists;
  private propagated = 0;

  constructor(variables: number) {
    this.values = new Int8Array(2 * variables);
    this.levels = new Int32Array(variables);
    this.reasons = new Int32Array(variables);
    this.extras = new Int32Array(variables);
    this.trail = new Int32Array(variables);
    this.levelStarts = new Int32Array(variables + 1);
    this.binaries = new Lists(2 * variables);
    this.ternaries = new Lists(2 * variables);
    this.watches = new Lists(2 * variables);
    this.assign(TRUE, NO_REASON, FALSE);
  }

  assign(literal: Literal, reason: number, extra: Literal): void {
    const variable = literal >> 1;
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[variable] = this.level;
    this.reasons[variable] = reason;
    this.extras[variable] = extra;
    this.trail[this.assigned++] = literal;
  }

  decide(literal: Literal): void {
    this.levelStarts[this.level++] = this.assigned;
    this.assign(literal, NO_REASON, FALSE);
  }

  /** Takes back every level above this one. Their literals stay on the trail past `assigned`. */
  backtrack(level: number): void {
    if (level >= this.level) return;
    const { values, trail } = this;
    const keep = this.levelStarts[level];
    for (let i = keep, end = this.assigned; i < end; i++) {
      values[trail[i]] = 0;
      values[trail[i] ^ 1] = 0;
    }
    this.assigned = keep;
    this.propagated = keep;
    this.level = level;
  }

  /** Stores a clause of two or more literals, and gives the reason that stands for it. */
  store(literals: Int32Array, size: number, glue: number): number {
    const a = literals[0];
    const b = literals[1];
    if (size === 2) {
      this.binaries.push(a, b);
      this.binaries.push(b, a);
      return ~b;
    }
    // Given clauses of three are many and stay for good: listing them in full beats moving watches.
    if (size === 3 && glue === 0) {
      this.ternaries.pushPair(a, b, literals[2]);
      this.ternaries.pushPair(b, a, literals[2]);
      this.ternaries.pushPair(literals[2], a, b);
      return NO_REASON;
    }
    const clause = this.arenaEnd;
    this.arenaEnd += LITERALS + size;
    this.arena = withRoom(this.arena, this.arenaEnd);
    const { arena } = this;
    arena[clause + SIZE] = size;
    arena[clause + GLUE] = glue;
    arena[clause + USED] = 1;
    for (let i = 0; i < size; i++) arena[clause + LITERALS + i] = literals[i];
    this.watch(clause);
    return clause;
  }

  /** At level 0: keeps the long clauses that are wanted and not yet satisfied, packed together. */
  retain(isWanted: (clause: number) => boolean): void {
    const { arena, values, arenaEnd } = this;
    this.watches.clear();
    this.arenaEnd = 1;
    for (let clause = 1, next = 1; clause < arenaEnd; clause = next) {
      next = clause + LITERALS + arena[clause + SIZE];
      let keep = isWanted(clause);
      for (let i = clause + LITERALS; keep && i < next; i++) keep = values[arena[i]] <= 0;
      if (!keep) continue;
      const moved = this.arenaEnd;
      arena.copyWithin(moved, clause, clause + LITERALS);
      let end = moved + LITERALS;
      for (let i = clause + LITERALS; i < next; i++) {
        if (values[arena[i]] === 0) arena[end++] = arena[i];
      }
      arena[moved + SIZE] = end - moved - LITERALS;
      this.arenaEnd = end;
      this.watch(moved);
    }
  }

  /**
   * False on a conflict. Short clauses run ahead of long ones: they are cheaper and explain more
   * simply.
   */
  propagate(): boolean {
    const { trail } = this;
    let short = this.propagated;
    while (this.propagated < this.assigned) {
      while (short < this.assigned) if (!this.visitShort(trail[short++] ^ 1)) return false;
      if (!this.visitLong(trail[this.propagated++] ^ 1)) return false;
    }
    return true;
  }

  private watch(clause: number): void {
    const first = this.arena[clause + LITERALS];
    const second = this.arena[clause + LITERALS + 1];
    this.watches.pushPair(first, clause, second);
    this.watches.pushPair(second, clause, first);
  }

  private conflict(literal: Literal, reason: number, extra: Literal): false {
    this.conflictLiteral = literal;
    this.reasons[0] = reason;
    this.extras[0] = extra;
    return false;
  }

  private visitShort(falsified: Literal): boolean {
    const { values, binaries, ternaries } = this;
    for (let i = binaries.start[falsified], end = binaries.end[falsified]; i < end; i++) {
      const other = binaries.data[i];
      if (values[other] === 0) this.assign(other, ~falsified, FALSE);
      else if (values[other] < 0) return this.conflict(other, ~falsified, FALSE);
    }
    const { data } = ternaries;
    for (let i = ternaries.start[falsified], end = ternaries.end[falsified]; i < end; i += 2) {
      const a = data[i];
      const b = data[i + 1];
      const sum = values[a] + values[b];
      if (sum >= 0) continue;
      if (sum === -2) return this.conflict(a, ~falsified, b);
      if (values[a] === 0) this.assign(a, ~falsified, b);
      else this.assign(b, ~falsified, a);
    }
    return true;
  }

  private visitLong(falsified: Literal): boolean {
    const { values, watches, arena } = this;
    const end = watches.end[falsified];
    let kept = watches.start[falsified];
    let { data } = watches;
    for (let i = kept; i < end; i += 2) {
      const clause = data[i];
      let other = data[i + 1];
      if (values[other] <= 0) {
        const first = clause + LITERALS;
        other = arena[first] ^ arena[first + 1] ^ falsified;
        if (values[other] <= 0) {
          const last = first + arena[clause + SIZE];
          let spare = first + 2;
          while (spare < last && values[arena[spare]] < 0) spare++;
          if (spare < last) {
            const replacement = arena[spare];
            arena[first] = other;
            arena[first + 1] = replacement;
            arena[spare] = falsified;
            watches.pushPair(replacement, clause, other);
            data = watches.data;
            continue;
          }
          if (values[other] < 0) {
            data.copyWithin(kept, i, end);
            watches.end[falsified] = kept + end - i;
            return this.conflict(FALSE, clause, FALSE);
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
