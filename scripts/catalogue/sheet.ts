import { WHITE } from '../../src/puzzle/colour.ts';
import type { Inked } from '../../src/puzzle/inked.ts';
import { paint } from '../../src/render/png.ts';
import { clueFont, THEME } from '../../src/render/theme.ts';

const ACROSS = 13;
const TILE = { width: 98, height: 106, picture: 90 };

export const ON_A_SHEET = ACROSS * 9;

/** Many pictures at a glance, each over its label. */
export function contactSheet(tiles: readonly { picture: Inked; label: string }[]): Uint8Array {
  const rows = Math.ceil(tiles.length / ACROSS);
  return paint(ACROSS * TILE.width, rows * TILE.height, (context) => {
    context.font = clueFont(15);
    tiles.forEach(({ picture: { grid, colours, background }, label }, i) => {
      const [left, top] = [(i % ACROSS) * TILE.width + 5, Math.floor(i / ACROSS) * TILE.height + 2];
      const unit = Math.min(6, Math.floor(TILE.picture / Math.max(grid.width, grid.height)));
      const lift = TILE.picture - unit * grid.height;
      grid.cells.forEach((value, cell) => {
        context.fillStyle = colours[value - 1]?.rgb ?? background ?? WHITE;
        const [x, y] = [cell % grid.width, Math.floor(cell / grid.width)];
        context.fillRect(left + x * unit, top + lift + y * unit, unit, unit);
      });
      context.fillStyle = THEME.label;
      context.fillText(label, left, top + TILE.picture + 14, TILE.picture);
    });
  });
}
