import type { Puzzle } from '../../puzzle/puzzle.ts';
import { SolverGrid } from '../lines/board.ts';
import { flawsOf } from '../lines/clue-check.ts';
import { trial } from '../search/trial.ts';
import { type Fix, fixed } from './fix.ts';

/** A change that has yet to be tried. */
export type Proposal = Pick<Fix, 'label' | 'splices' | 'freed'>;

/** The search that one proposal is worth. */
export const CONFLICTS = 1000;

/** The proposal as a fix, if it is found to give a solution. */
export function verified(puzzle: Puzzle, proposal: Proposal, deadline: number): Fix[] {
  if (performance.now() > deadline) return [];
  const changed = fixed(puzzle, proposal);
  if (flawsOf(changed).length > 0) return [];
  const result = trial(new SolverGrid(changed), { deadline, conflicts: CONFLICTS });
  return typeof result === 'string' ? [] : [{ ...proposal, unique: result.unique }];
}
