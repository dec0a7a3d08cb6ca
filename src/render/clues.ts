import { clueOf, type Line, lengthOf, linesOf } from '../puzzle/line.ts';
import type { Box } from './layout.ts';
import { fillBox, type Panel, stretchOf, writeIn } from './panel.ts';
import { clueFont, labelFont, THEME } from './theme.ts';

/** The clues, left of the grid and above it, on alternate bands that guide the eye. */
export function drawClues(panel: Panel): void {
  const { context, scene, layout } = panel;
  const size = 0.68 * layout.cell;
  context.font = clueFont(size);
  for (const line of linesOf(scene.puzzle)) {
    const band = stretchOf(panel, line, -layout.depth[line.axis], 0);
    if (line.index % 2 === 0) fillBox(context, band, THEME.band);

    const clue = clueOf(scene.puzzle, line);
    const numbers = clue.length > 0 ? clue.map((block) => block.length) : [0];
    const slot = layout.slot[line.axis];
    context.fillStyle = THEME.ink;
    numbers.forEach((number, k) => {
      const from = (k - numbers.length) * slot - Math.round(layout.cell / 10);
      writeIn(context, `${number}`, stretchOf(panel, line, from, from + slot), size);
    });
  }
}

/** Line numbers differ from clues in every way: on the far side, small, blue and slanted. */
export function drawLabels(panel: Panel): void {
  const { context, scene, layout } = panel;
  const size = 0.46 * layout.cell;
  context.font = labelFont(size);
  context.fillStyle = THEME.label;
  for (const line of linesOf(scene.puzzle)) {
    writeIn(context, `${line.index + 1}`, labelBox(panel, line), size);
  }
}

function labelBox(panel: Panel, line: Line): Box {
  const { cell } = panel.layout;
  const end = lengthOf(panel.scene.puzzle, line.axis) * cell + cell / 10;
  return stretchOf(panel, line, end, end + (line.axis === 'row' ? 0.8 : 0.65) * cell);
}
