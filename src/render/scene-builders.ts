import type { Judgement } from '../coach/check.ts';
import type { Hint } from '../coach/hint.ts';
import { type Depth, drawnOf } from '../coach/hint-words.ts';
import type { PictureFindings } from '../formats/reading.ts';
import type { Creation } from '../maker/create.ts';
import { differences, type Grid, marked, UNKNOWN } from '../puzzle/grid.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import type { Scene } from './scene.ts';

/** Builds the scene that illustrates each kind of result. */

/** A puzzle as it was read from a picture, with the lines in doubt flagged. */
export function readingScene(puzzle: Puzzle, { marks, doubts }: PictureFindings): Scene {
  return { puzzle, grids: [marks], inProgress: true, flagged: doubts };
}

/**
 * A solve's outcome: the solutions with their differences ringed, the cells proved so far, or the
 * suspect clues.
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

/**
 * A player's grid with its broken lines flagged. Only the `ringed` cells reveal anything of the
 * solution.
 */
export function attemptScene(
  puzzle: Puzzle,
  grid: Grid,
  { broken }: Pick<Judgement, 'broken'>,
  ringed: readonly number[] = [],
): Scene {
  return {
    puzzle,
    grids: [grid],
    flagged: broken,
    ringed,
    inProgress: grid.cells.includes(UNKNOWN),
  };
}

/** A player's progress, with as much of the hint as has been revealed so far. */
export function hintScene(puzzle: Puzzle, progress: Grid, hint: Hint, depth: Depth): Scene {
  const scene = { puzzle, grids: [progress], inProgress: true };
  if (!('line' in hint)) return scene;
  const { cells: ringed, chain } = drawnOf(hint, depth);
  if (hint.kind === 'mistake') return { ...scene, ringed, flagged: [hint.line] };
  return {
    ...scene,
    ringed,
    ...(chain ? { supposed: chain.marks, flagged: [chain.breaks] } : { focus: hint.line }),
    grids: [depth === 3 ? marked(progress, hint.marks) : progress],
  };
}

/**
 * A created puzzle's solution, with rings on the cells that were changed to make it line-solvable.
 */
export function creationScene({ puzzle, picture, changed }: Creation): Scene {
  return { puzzle, grids: [picture], ringed: changed };
}
