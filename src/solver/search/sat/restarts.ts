/**
 * How the SAT solver restarts, and which phase it tries first.
 *
 * - `stable` restarts seldom and follows the target phases, which suits finding one solution among
 *   many.
 * - `focused` restarts whenever the glue of the learned clauses rises.
 * - `refuting` restarts like `focused`, but always tries true first, so that it exhausts one part
 *   of the search space before moving to the next.
 */
export type SatSearchMode = 'stable' | 'focused' | 'refuting';

const LUBY_UNIT_CONFLICTS = 200;
const MIN_FOCUSED_CONFLICTS = 5;
/** A focused search restarts when the fast average of glue exceeds the slow one by this factor. */
const RESTART_MARGIN = 1.1;
/** The windows of the two exponential moving averages of glue. */
const FAST_WINDOW_CONFLICTS = 32;
const SLOW_WINDOW_CONFLICTS = 8192;

/** Decides when to restart: on Luby's schedule in stable mode, and as Glucose does otherwise. */
export class RestartPolicy {
  private conflicts = 0;
  private conflictsSinceRestart = 0;
  private lubyIndex = 1;
  private fastGlueAverage = 0;
  private slowGlueAverage = 0;

  recordConflict(glue: number): void {
    this.conflictsSinceRestart++;
    this.fastGlueAverage += (glue - this.fastGlueAverage) / FAST_WINDOW_CONFLICTS;
    this.slowGlueAverage +=
      (glue - this.slowGlueAverage) / Math.min(++this.conflicts, SLOW_WINDOW_CONFLICTS);
  }

  /** If this returns true, it also records the restart, so the caller must make it. */
  shouldRestart(mode: SatSearchMode): boolean {
    const due =
      mode === 'stable'
        ? this.conflictsSinceRestart >= LUBY_UNIT_CONFLICTS * luby(this.lubyIndex)
        : this.conflictsSinceRestart >= MIN_FOCUSED_CONFLICTS &&
          this.fastGlueAverage > RESTART_MARGIN * this.slowGlueAverage;
    if (!due) return false;
    this.conflictsSinceRestart = 0;
    if (mode === 'stable') this.lubyIndex++;
    return true;
  }
}

/** Term `n` of Luby's sequence 1 1 2 1 1 2 4 1 1 2 1 1 2 4 8 …, counted from 1. */
function luby(n: number): number {
  const half = 1 << (31 - Math.clz32(n));
  return n === 2 * half - 1 ? half : luby(n - half + 1);
}
