import { drawScene } from '../../src/render/draw.ts';
import { layOutScene } from '../../src/render/layout.ts';
import { drawnOver } from './screenshots.ts';

/** Our own PNG of a game. `draw` is called for each of the cells, scaled so that it is 1 by 1. */
export function drawnOnCells(puzzle, grid, cells, draw) {
  const scene = { puzzle, grids: [grid], inProgress: true };
  const {
    grids: [box],
    cellSize,
  } = layOutScene(scene);
  return drawnOver(drawScene(scene), (context) => {
    for (const cell of cells) {
      const [x, y] = [cell % grid.width, Math.floor(cell / grid.width)];
      context.setTransform(cellSize, 0, 0, cellSize, box.x + x * cellSize, box.y + y * cellSize);
      draw(context, cell);
    }
  });
}

/** Our own PNG of a game, with a cursor that hides each of the cells. */
export const underCursors = (puzzle, grid, ...cells) =>
  drawnOnCells(puzzle, grid, cells, (context) => {
    context.fillStyle = '#46129b';
    context.fillRect(0, 0, 1, 1);
    context.fillStyle = '#5fa8a0';
    context.beginPath();
    context.arc(0.5, 0.5, 0.3, 0, 2 * Math.PI);
    context.fill();
  });
