import type { PictureFindings } from '../../formats/reading.ts';
import type { Grid } from '../../puzzle/grid.ts';
import { isColoured, type Puzzle } from '../../puzzle/puzzle.ts';
import { hexToChannels, WHITE } from '../../util/colour.ts';
import type { PuzzleCandidates } from '../clues/candidates.ts';
import { medianColour } from '../image/colours.ts';
import { measureCellAppearances } from './cell-appearance.ts';
import { inferMarks } from './infer-marks.ts';

/** Reads what the player has marked on a detected grid. The solution helps, if it is known. */
export function readPlayerMarks(
  candidates: PuzzleCandidates,
  puzzle: Puzzle,
  solution: Grid | undefined,
): Pick<PictureFindings, 'marks' | 'doubtfulMarks'> {
  const clueBackground = isColoured(puzzle)
    ? hexToChannels(WHITE)
    : medianColour(candidates.glyphs.row.flat().map((glyph) => glyph.background));
  const appearances = measureCellAppearances(candidates.grid, solution);
  return { marks: inferMarks(appearances, puzzle, solution, clueBackground) };
}
