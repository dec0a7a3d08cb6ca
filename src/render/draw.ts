import { drawCells, drawFocus, drawGiven, drawLines, drawRings, drawSupposed } from './cells.ts';
import { drawClues, drawFlags, drawLabels } from './clues.ts';
import { layoutOf } from './layout.ts';
import { type Panel, writeIn } from './panel.ts';
import { paint } from './png.ts';
import type { Scene } from './scene.ts';
import { clueFont, THEME } from './theme.ts';

/** Draws a scene and returns it as a PNG. */
export function drawScene(scene: Scene): Uint8Array {
  const layout = layoutOf(scene);
  return paint(layout.width, layout.height, (context) => {
    layout.grids.forEach((box, i) => {
      const panel: Panel = { context, scene, layout, box };
      if (scene.grids.length > 1) drawCaption(panel, `Solution ${i + 1}`);
      drawClues(panel);
      drawCells(panel, scene.grids.at(i));
      drawGiven(panel, scene.grids.at(i));
      drawLines(panel);
      drawFocus(panel);
      drawLabels(panel);
      drawFlags(panel);
      drawRings(panel);
      drawSupposed(panel);
    });
  });
}

function drawCaption({ context, layout, box }: Panel, text: string): void {
  const { cell, depth } = layout;
  const fontSize = 0.62 * cell;
  context.font = clueFont(fontSize);
  context.fillStyle = THEME.label;
  const area = {
    x: box.x - depth.row,
    y: box.y - depth.column - cell,
    width: depth.row + box.width + cell,
    height: cell,
  };
  writeIn(context, text, area, fontSize);
}
