import type { Judgement } from '../coach/check.ts';
import type { Hint } from '../coach/hint.ts';
import { type Depth, drawnOf } from '../coach/hint-words.ts';
import { type Grid, marked, UNKNOWN } from '../puzzle/grid.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import type { Scene } from './scene.ts';

/**
 * The attempt with its broken lines flagged. It holds nothing of the solution but what is `ringed`.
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

/** The progress with as much of the hint as has been told. */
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
