/**
 * A stable search restarts seldom and keeps returning to its best assignment, which suits finding
 * one solution among many. A focused one restarts whenever its clauses worsen. A refuting one does
 * too, and always tries true first, so that it wears out one part of the space before the next.
 */
export type Mode = 'stable' | 'focused' | 'refuting';

const STABLE_UNIT = 200;
const FOCUSED_GAP = 5;
/** How much worse than usual the recent clauses must be. */
const MARGIN = 1.1;

/** Decides when the search should take back all its decisions. */
export class Restarts {
  private conflicts = 0;
  private sinceRestart = 0;
  private stableRuns = 1;
  private recentGlue = 0;
  private usualGlue = 0;

  record(glue: number): void {
    this.sinceRestart++;
    this.recentGlue += (glue - this.recentGlue) / 32;
    this.usualGlue += (glue - this.usualGlue) / Math.min(++this.conflicts, 8192);
  }

  /** A yes counts as the restart having been made. */
  isDue(mode: Mode): boolean {
    const due =
      mode === 'stable'
        ? this.sinceRestart >= STABLE_UNIT * luby(this.stableRuns)
        : this.sinceRestart >= FOCUSED_GAP && this.recentGlue > MARGIN * this.usualGlue;
    if (!due) return false;
    this.sinceRestart = 0;
    if (mode === 'stable') this.stableRuns++;
    return true;
  }
}

/** Term `n` of Luby's sequence 1 1 2 1 1 2 4 1 1 2 1 1 2 4 8 …, counted from 1. */
function luby(n: number): number {
  const half = 1 << (31 - Math.clz32(n));
  return n === 2 * half - 1 ? half : luby(n - half + 1);
}
