import type { Grid } from '../puzzle/grid.ts';
import type { Difficulty } from '../puzzle/puzzle.ts';
import type { ModelStatistics } from './milp/formulation.ts';
import type { Diagnosis } from './repair/fix.ts';

/** `solved` means that a solution was found, but it is not known whether there are others. */
export type SolveStatus = 'unique' | 'multiple' | 'solved' | 'none' | 'timeout';

export type SolverStage = 'clue check' | 'line logic' | 'probing' | 'HiGHS' | 'clause learning';

/** How a solve ended, or how it would end if it were stopped now. */
export interface SolveOutcome {
  readonly status: SolveStatus;
  /** At most two solutions, each verified against the clues. */
  readonly solutions: readonly Grid[];
  /** With `timeout`: the cells that every solution must share. */
  readonly proved?: Grid;
  /** The stage that reached the result, or that was running when time ran out. */
  readonly decidedBy: SolverStage;
  /** Present if HiGHS ran, even if another stage reached the result. */
  readonly model?: ModelStatistics;
  readonly ms: number;
  /** With `unique`: how hard a person would find it. */
  readonly difficulty?: Difficulty;
  /**
   * With `multiple`: which solutions agree with the player's marks, if that is known. Either the
   * first does (`first`), the first does and no other can (`only`), or none does.
   */
  readonly keepsMarks?: 'first' | 'only' | 'none';
  /** With `none`: why there is no solution, and the fixes that would give one. */
  readonly diagnosis?: Diagnosis;
}
