import type { Grid } from '../puzzle/grid.ts';
import type { Difficulty } from '../puzzle/puzzle.ts';
import type { Diagnosis } from './repair/fix.ts';

/** `solved` is a solution whose uniqueness is not settled. */
export type Status = 'unique' | 'multiple' | 'solved' | 'none' | 'timeout';

export type Stage = 'clue check' | 'line logic' | 'probing' | 'HiGHS' | 'clause learning';

/** How a solve ended, or how it would end if it were stopped now. */
export interface SolveOutcome {
  readonly status: Status;
  /** Up to two, each compared with the clues. */
  readonly solutions: readonly Grid[];
  /** With `timeout`: the cells that every solution must share. */
  readonly proved?: Grid;
  /** The stage that settled it, or that was at work when time ran out. */
  readonly decidedBy: Stage;
  readonly ms: number;
  /** With `unique`: how hard a person would find it. */
  readonly difficulty?: Difficulty;
  /** With `multiple`: which solutions keep the person's marks, once that is settled. */
  readonly keepsMarks?: 'first' | 'only' | 'none';
  /** With `none`: why, and what would mend it. */
  readonly diagnosis?: Diagnosis;
}
