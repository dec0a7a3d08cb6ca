import { applyMarks, BLANK, type Grid, isSolvedBy } from '../puzzle/grid.ts';
import type { Mark, Puzzle } from '../puzzle/puzzle.ts';
import type { PictureFindings } from './reading.ts';

/** A player's grid. If it was read from a picture, it carries the reader's doubts and remarks. */
export type GridReading = Grid & Pick<PictureFindings, 'doubtfulMarks' | 'remarks'>;

export function toGridReading({ marks, doubtfulMarks, remarks }: PictureFindings): GridReading {
  return { ...marks, doubtfulMarks, remarks };
}

/** The grid alone, for when its marks have been confirmed or no longer come from a picture. */
export const toPlainGrid = ({ width, height, cells }: GridReading): Grid => ({
  width,
  height,
  cells,
});

/** Makes the marks, whose cells are then no longer in doubt. */
export const settleMarks = (grid: GridReading, marks: readonly Mark[]): GridReading => ({
  ...applyMarks(toPlainGrid(grid), marks),
  doubtfulMarks: grid.doubtfulMarks?.filter((cell) => marks.every((mark) => mark.cell !== cell)),
});

/** Nobody crosses the last cells of a finished picture, so this does it for them. */
export const completeIfSolved = (puzzle: Puzzle, grid: Grid): Grid =>
  isSolvedBy(puzzle, grid)
    ? { ...grid, cells: grid.cells.map((value) => Math.max(BLANK, value)) }
    : grid;
