import type { PixelArt } from '../../src/puzzle/pixel-art.ts';
import { renderPng } from '../../src/render/png.ts';
import { clueFont, THEME } from '../../src/render/theme.ts';
import { WHITE } from '../../src/util/colour.ts';

const COLUMNS = 13;
const TILE_PX = { width: 98, height: 106, picture: 90 };

export const PICTURES_PER_SHEET = COLUMNS * 9;

/** Draws many pictures on one sheet for review, each above its label. */
export function drawContactSheet(
  tiles: readonly { picture: PixelArt; label: string }[],
): Uint8Array {
  const rows = Math.ceil(tiles.length / COLUMNS);
  return renderPng(COLUMNS * TILE_PX.width, rows * TILE_PX.height, (context) => {
    context.font = clueFont(15);
    tiles.forEach(({ picture: { grid, colours, background }, label }, i) => {
      const [left, top] = [
        (i % COLUMNS) * TILE_PX.width + 5,
        Math.floor(i / COLUMNS) * TILE_PX.height + 2,
      ];
      const cellSize = Math.min(6, Math.floor(TILE_PX.picture / Math.max(grid.width, grid.height)));
      const topPadding = TILE_PX.picture - cellSize * grid.height;
      grid.cells.forEach((value, cell) => {
        context.fillStyle = colours[value - 1]?.rgb ?? background ?? WHITE;
        const [x, y] = [cell % grid.width, Math.floor(cell / grid.width)];
        context.fillRect(left + x * cellSize, top + topPadding + y * cellSize, cellSize, cellSize);
      });
      context.fillStyle = THEME.label;
      context.fillText(label, left, top + TILE_PX.picture + 14, TILE_PX.picture);
    });
  });
}
