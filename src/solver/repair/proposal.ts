import type { Puzzle } from '../../puzzle/puzzle.ts';
import { SolverGrid } from '../lines/board.ts';
import { flawsOf } from '../lines/clue-check.ts';
import { trial } from '../search/trial.ts';
import { type Fix, fixed } from './fix.ts';

/** A change that is not yet known to make the puzzle solvable. */
export type Proposal = Pick<Fix, 'label' | 'splices' | 'freed'>;

/** The limit on the search for one proposal. */
export const CONFLICTS = 1000;

/** Returns the proposal as a single fix if it is found to give a solution, or else no fixes. */
export function verified(puzzle: Puzzle, proposal: Proposal, deadline: number): Fix[] {
  if (performance.now() > deadline) return [];
  const changed = fixed(puzzle, proposal);
  if (flawsOf(changed).length > 0) return [];
  const result = trial(new SolverGrid(changed), { deadline, conflicts: CONFLICTS });
  return typeof result === 'string' ? [] : [{ ...proposal, unique: result.unique }];
}
