import type { AnswerJudgement } from '../coach/check.ts';
import type { Hint } from '../coach/hint.ts';
import { type HintDepth, selectHintHighlights } from '../coach/hint-text.ts';
import type { PictureFindings } from '../formats/reading.ts';
import type { CreatedPuzzle } from '../maker/create.ts';
import { applyMarks, findDifferingCells, type Grid, UNKNOWN } from '../puzzle/grid.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import type { PuzzleScene } from './scene.ts';

/** Builds the scene that illustrates each kind of result. */

/** A puzzle as it was read from a picture, with doubtful lines flagged and doubtful marks ringed. */
export function buildReadingScene(
  puzzle: Puzzle,
  { marks, doubts, doubtfulMarks }: PictureFindings,
): PuzzleScene {
  return { puzzle, grids: [marks], inProgress: true, flagged: doubts, ringed: doubtfulMarks };
}

/**
 * A solve's outcome: the solutions with their differences ringed, the cells proved so far, or the
 * suspect clues.
 */
export function buildOutcomeScene(
  puzzle: Puzzle,
  { solutions, proved, diagnosis }: SolveOutcome,
): PuzzleScene {
  return {
    puzzle,
    flagged: diagnosis?.suspects,
    grids: proved ? [proved] : solutions,
    ringed: solutions.length > 1 ? findDifferingCells(solutions[0], solutions[1]) : [],
  };
}

/**
 * A player's grid with its broken lines flagged. Only the `ringed` cells reveal anything of the
 * solution.
 */
export function buildCheckScene(
  puzzle: Puzzle,
  grid: Grid,
  { broken }: Pick<AnswerJudgement, 'broken'>,
  ringed: readonly number[] = [],
): PuzzleScene {
  return {
    puzzle,
    grids: [grid],
    flagged: broken,
    ringed,
    inProgress: grid.cells.includes(UNKNOWN),
  };
}

/** A player's progress, with as much of the hint as has been revealed so far. */
export function buildHintScene(
  puzzle: Puzzle,
  progress: Grid,
  hint: Hint,
  depth: HintDepth,
): PuzzleScene {
  const scene = { puzzle, grids: [progress], inProgress: true };
  if (!('line' in hint)) return scene;
  const { cells: ringed, chain } = selectHintHighlights(hint, depth);
  if (hint.kind === 'mistake') return { ...scene, ringed, flagged: [hint.line] };
  return {
    ...scene,
    ringed,
    ...(chain ? { supposed: chain.marks, flagged: [chain.breaks] } : { focus: hint.line }),
    grids: [depth === 3 ? applyMarks(progress, hint.marks) : progress],
  };
}

/**
 * A created puzzle's solution, with rings on the cells that were changed to make it line-solvable.
 */
export function buildCreatedPuzzleScene({ puzzle, picture, changed }: CreatedPuzzle): PuzzleScene {
  return { puzzle, grids: [picture], ringed: changed };
}
