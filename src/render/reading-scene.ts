import type { PictureFindings } from '../formats/reading.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import type { Scene } from './scene.ts';

/** A puzzle as it was read from a picture, with the lines in doubt flagged. */
export function readingScene(puzzle: Puzzle, { marks, doubts }: PictureFindings): Scene {
  return { puzzle, grids: [marks], inProgress: true, flagged: doubts };
}
