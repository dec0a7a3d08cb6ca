import { BLANK, type Grid } from '../../../src/puzzle/grid.ts';
import type { Puzzle } from '../../../src/puzzle/puzzle.ts';
import { WHITE } from '../../../src/util/colour.ts';

/** Draws the picture so far, with one pixel for each cell. */
export function drawThumbnail(canvas: HTMLCanvasElement, puzzle: Puzzle, grid: Grid): void {
  const { width, height, cells } = grid;
  Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  if (!context) return;
  context.fillStyle = puzzle.background ?? WHITE;
  context.fillRect(0, 0, width, height);
  cells.forEach((value, cell) => {
    if (value <= BLANK) return;
    context.fillStyle = puzzle.colours[value - 1].rgb;
    context.fillRect(cell % width, Math.floor(cell / width), 1, 1);
  });
}
