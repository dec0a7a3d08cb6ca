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
 * Learns a clause from a conflict: resolves to the first unique implication point, then minimises.
 */
export class Analysis {
  /** The asserting literal, then the literal of the next highest level, then the rest. */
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

  constructor(
    private readonly state: Propagator,
    private readonly activity: Activity,
  ) {
    const variables = state.levels.length;
    this.clause = new Int32Array(variables + 1);
    this.marks = new Uint8Array(variables);
    this.marked = new Int32Array(variables);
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

  /** Drops each literal that the others imply. */
  private minimise(): void {
    const { clause } = this;
    const { levels } = this.state;
    this.glue = this.countLevels(clause, 0, this.size);
    this.backjump = 0;
    let kept = 1;
    for (let i = 1; i < this.size; i++) {
      const literal = clause[i];
      if (this.isReasonCovered(literal >> 1, 0)) continue;
      clause[kept++] = literal;
      if (levels[literal >> 1] <= this.backjump) continue;
      this.backjump = levels[literal >> 1];
      clause[kept - 1] = clause[1];
      clause[1] = literal;
    }
    this.size = kept;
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
