import { completeIfSolved } from '../../formats/grid-reading.ts';
import type { PictureFindings } from '../../formats/reading.ts';
import { applyMarks, createGrid, type Grid } from '../../puzzle/grid.ts';
import { isColoured, type Puzzle } from '../../puzzle/puzzle.ts';
import { hexToChannels, WHITE } from '../../util/colour.ts';
import type { PuzzleCandidates } from '../clues/candidates.ts';
import { medianColour } from '../image/colours.ts';
import { measureCellAppearances } from './cell-appearance.ts';
import { inferMarks } from './infer-marks.ts';
import { rateMarks } from './mark-confidence.ts';

/**
 * Reads what the player has marked on a detected grid, and lists the cells that may be misread. The
 * solution, if it is known, shows what each group of alike cells means.
 */
export function readPlayerMarks(
  candidates: PuzzleCandidates,
  puzzle: Puzzle,
  solution: Grid | undefined,
): Pick<PictureFindings, 'marks' | 'doubtfulMarks'> {
  const clueBackground = isColoured(puzzle)
    ? hexToChannels(WHITE)
    : medianColour(candidates.glyphs.row.flat().map((glyph) => glyph.background));
  const appearances = measureCellAppearances(candidates.grid);
  const rated = rateMarks(inferMarks(appearances, puzzle, solution, clueBackground));
  const marks = applyMarks(createGrid(puzzle), rated);
  const sure = new Set(rated.filter(({ isSure }) => isSure).map(({ cell }) => cell));
  const doubtfulMarks = [...marks.cells.keys()].filter((cell) => !sure.has(cell));
  return {
    marks: doubtfulMarks.length > 0 ? marks : completeIfSolved(puzzle, marks),
    doubtfulMarks,
  };
}
