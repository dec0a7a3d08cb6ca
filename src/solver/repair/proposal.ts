import type { Puzzle } from '../../puzzle/puzzle.ts';
import { findClueErrors } from '../lines/clue-check.ts';
import { SolverGrid } from '../lines/solver-grid.ts';
import { quickSolve } from '../search/quick-solve.ts';
import { applyPuzzleFix, type PuzzleFix } from './fix.ts';

/** A change that is not yet known to make the puzzle solvable. */
export type ProposedFix = Pick<PuzzleFix, 'label' | 'splices' | 'freed'>;

/** The limit on the search for one proposal. */
export const MAX_PROPOSAL_CONFLICTS = 1000;

/** Returns the proposal as a single fix if it is found to give a solution, or else no fixes. */
export function verifyProposal(
  puzzle: Puzzle,
  proposal: ProposedFix,
  deadline: number,
): PuzzleFix[] {
  if (performance.now() > deadline) return [];
  const changed = applyPuzzleFix(puzzle, proposal);
  if (findClueErrors(changed).length > 0) return [];
  const result = quickSolve(new SolverGrid(changed), {
    deadline,
    maxConflicts: MAX_PROPOSAL_CONFLICTS,
  });
  return typeof result === 'string' ? [] : [{ ...proposal, unique: result.unique }];
}
