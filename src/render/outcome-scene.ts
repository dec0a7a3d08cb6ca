import { differences } from '../puzzle/grid.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import type { Scene } from './scene.ts';

/**
 * The solutions with their differences ringed, or the cells proved so far, or the suspect clues.
 */
export function outcomeScene(
  puzzle: Puzzle,
  { solutions, proved, diagnosis }: SolveOutcome,
): Scene {
  return {
    puzzle,
    flagged: diagnosis?.suspects,
    grids: proved ? [proved] : solutions,
    ringed: solutions.length > 1 ? differences(solutions[0], solutions[1]) : [],
  };
}
