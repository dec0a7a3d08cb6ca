import type { Literal } from '../../milp/literal.ts';
import type { Activity } from './activity.ts';
import { GLUE, LITERALS, NO_REASON, type Propagator, SIZE, USED } from './propagator.ts';

const UNSEEN = 0;
/** In the learned clause, or implied by it. */
const COVERED = 1;
const NOT_COVERED = 2;

/** Following reasons further than this seldom shortens a clause. */
const MOST_DEPTH = 100;

/**
 * Learns a clause from a conflict: resolves to the first unique implication point, then shortens it.
 */
export class Analysis {
  /** The asserting literal, then the rest by falling level. */
  readonly clause: Int32Array;
  size = 0;
  glue = 0;
  /** The level at which the clause becomes unit. */
  backjump = 0;

  private readonly marks: Uint8Array;
  private readonly marked: Int32Array;
  private markedCount = 0;
  /** Per level, the last stamp under which it was counted. */
  private readonly levelStamps: Int32Array;
  private stamp = 0;
  /** Literals of the conflict's level that are still to be resolved. */
  private unresolved = 0;
  /** Per variable, the last stamp under which it was met in shrinking. */
  private readonly met: Int32Array;
  private meeting = 0;

  constructor(
    private readonly state: Propagator,
    private readonly activity: Activity,
  ) {
    const variables = state.levels.length;
    this.clause = new Int32Array(variables + 1);
    this.marks = new Uint8Array(variables);
    this.marked = new Int32Array(variables);
    this.met = new Int32Array(variables);
    this.levelStamps = new Int32Array(variables + 1);
  }

  run(): void {
    const { state, marks } = this;
    const { trail } = state;
    this.size = 1;
    this.unresolved = 0;
    this.meet(state.conflictLiteral);
    let index = state.assigned;
    let variable = 0;
    do {
      this.resolve(variable);
      do variable = trail[--index] >> 1;
      while (marks[variable] === UNSEEN);
    } while (--this.unresolved > 0);
    this.clause[0] = trail[index] ^ 1;

    this.minimise();
    this.shrink();
    while (this.markedCount > 0) marks[this.marked[--this.markedCount]] = UNSEEN;
  }

  private mark(variable: number, mark: number): void {
    this.marks[variable] = mark;
    this.marked[this.markedCount++] = variable;
  }

  private meet(literal: Literal): void {
    const variable = literal >> 1;
    const level = this.state.levels[variable];
    if (level === 0 || this.marks[variable] !== UNSEEN) return;
    this.mark(variable, COVERED);
    this.activity.bump(variable, 1);
    if (level === this.state.level) this.unresolved++;
    else this.clause[this.size++] = literal;
  }

  private resolve(variable: number): void {
    const { arena, reasons, extras } = this.state;
    const reason = reasons[variable];
    if (reason < 0) {
      this.meet(~reason);
      this.meet(extras[variable]);
      return;
    }
    const first = reason + LITERALS;
    const end = first + arena[reason + SIZE];
    for (let i = first; i < end; i++) this.meet(arena[i]);
    if (arena[reason + GLUE] > 2) {
      arena[reason + GLUE] = Math.min(arena[reason + GLUE], this.countLevels(arena, first, end));
    }
    arena[reason + USED] = arena[reason + GLUE] <= 6 ? 2 : 1;
  }

  /** Stamps the levels of some literals, and counts them. */
  private countLevels(literals: Int32Array, first: number, end: number): number {
    const { levelStamps } = this;
    const { levels } = this.state;
    const stamp = ++this.stamp;
    let count = 0;
    for (let i = first; i < end; i++) {
      const level = levels[literals[i] >> 1];
      if (levelStamps[level] !== stamp) count++;
      levelStamps[level] = stamp;
    }
    return count;
  }

  /** Drops each literal that the others imply, and puts the rest in order. */
  private minimise(): void {
    const { clause } = this;
    const { levels } = this.state;
    this.glue = this.countLevels(clause, 0, this.size);
    let kept = 1;
    for (let i = 1; i < this.size; i++) {
      const literal = clause[i];
      if (this.isReasonCovered(literal >> 1, 0)) continue;
      let at = kept++;
      for (; at > 1 && levels[clause[at - 1] >> 1] < levels[literal >> 1]; at--)
        clause[at] = clause[at - 1];
      clause[at] = literal;
    }
    this.size = kept;
    this.backjump = kept > 1 ? levels[clause[1] >> 1] : 0;
  }

  /** Replaces the literals of each level by one that implies them all, where there is one. */
  private shrink(): void {
    const { clause, size } = this;
    const { levels } = this.state;
    let kept = 1;
    for (let first = 1, end = 2; first < size; first = end++) {
      while (end < size && levels[clause[end] >> 1] === levels[clause[first] >> 1]) end++;
      const point = end - first > 1 ? this.implicationPoint(first, end) : undefined;
      if (point !== undefined) clause[kept++] = point;
      else for (let i = first; i < end; i++) clause[kept++] = clause[i];
    }
    this.size = kept;
  }

  /** Resolves some literals of one level down to one, unless that brings in any of another. */
  private implicationPoint(first: number, end: number): Literal | undefined {
    const { clause, met } = this;
    const { arena, extras, levels, levelStarts, reasons, trail } = this.state;
    const level = levels[clause[first] >> 1];
    const meeting = ++this.meeting;
    for (let i = first; i < end; i++) met[clause[i] >> 1] = meeting;
    this.unresolved = end - first;
    for (let index = levelStarts[level] - 1; ; index--) {
      const variable = trail[index] >> 1;
      if (met[variable] !== meeting) continue;
      if (this.unresolved-- === 1) return trail[index] ^ 1;
      const reason = reasons[variable];
      if (reason < 0) {
        if (!this.joins(~reason >> 1, level) || !this.joins(extras[variable] >> 1, level))
          return undefined;
        continue;
      }
      for (let i = reason + LITERALS, last = i + arena[reason + SIZE]; i < last; i++) {
        if (!this.joins(arena[i] >> 1, level)) return undefined;
      }
    }
  }

  private joins(variable: number, level: number): boolean {
    if (this.state.levels[variable] !== level) return this.isCovered(variable, 1);
    if (this.met[variable] !== this.meeting) this.unresolved++;
    this.met[variable] = this.meeting;
    return true;
  }

  private isReasonCovered(variable: number, depth: number): boolean {
    const { arena, reasons, extras } = this.state;
    const reason = reasons[variable];
    if (reason === NO_REASON) return false;
    if (reason < 0) {
      return this.isCovered(~reason >> 1, depth) && this.isCovered(extras[variable] >> 1, depth);
    }
    for (let i = reason + LITERALS, end = i + arena[reason + SIZE]; i < end; i++) {
      if (arena[i] >> 1 !== variable && !this.isCovered(arena[i] >> 1, depth)) return false;
    }
    return true;
  }

  private isCovered(variable: number, depth: number): boolean {
    const level = this.state.levels[variable];
    if (level === 0) return true;
    if (this.marks[variable] !== UNSEEN) return this.marks[variable] === COVERED;
    if (depth > MOST_DEPTH || this.levelStamps[level] !== this.stamp) return false;
    const covered = this.isReasonCovered(variable, depth + 1);
    this.mark(variable, covered ? COVERED : NOT_COVERED);
    return covered;
  }
}
