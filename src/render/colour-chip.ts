import { BLACK, type Colour } from '../puzzle/puzzle.ts';
import { getChipStyle } from './chip-style.ts';
import { drawColourSymbol } from './colour-symbol.ts';
import type { CanvasRect } from './layout.ts';
import type { ScenePanel } from './panel.ts';
import { drawCentredText } from './text.ts';
import { clueFont } from './theme.ts';

const MIN_ROUNDED_CELL_PX = 16;

/**
 * Draws a block's length on a chip (a rounded tile) of its colour. The colour's symbol is added for
 * players who cannot tell the colours apart.
 */
export function drawColourChip(
  { context, layout, scene }: ScenePanel,
  slot: CanvasRect,
  length: number,
  colour: Colour,
): void {
  const inset = Math.max(1, Math.round(layout.cellSize / 28));
  const chip = {
    x: slot.x + inset,
    y: slot.y + inset,
    width: slot.width - 2 * inset,
    height: slot.height - 2 * inset,
  };
  context.beginPath();
  // A PDF spells out each round corner as curves, which would be most of its bytes. On the tiny
  // chips of a huge puzzle they would be most of the time, and could not be seen.
  if (scene.isPrinted || layout.cellSize < MIN_ROUNDED_CELL_PX)
    context.rect(chip.x, chip.y, chip.width, chip.height);
  else context.roundRect(chip.x, chip.y, chip.width, chip.height, layout.cellSize / 8);
  const style = getChipStyle(scene, colour, layout.cellSize);
  context.fillStyle = style.fill;
  context.fill();
  context.strokeStyle = style.outline;
  context.lineWidth = style.outlineWidth;
  context.stroke();

  const fontSize = 0.64 * layout.cellSize;
  const numberWidth =
    colour.letter === BLACK.letter ? chip.width : chip.width * (length > 9 ? 0.7 : 0.6);
  context.fillStyle = style.ink;
  context.font = clueFont(fontSize);
  drawCentredText(
    context,
    `${length}`,
    { ...chip, x: chip.x + inset, width: numberWidth - inset },
    fontSize,
  );
  drawColourSymbol(
    context,
    scene.puzzle,
    colour,
    { ...chip, x: chip.x + numberWidth - inset, width: chip.width - numberWidth },
    (scene.isPrinted && length <= 9 ? 0.15 : 0.125) * layout.cellSize,
    style.ink,
  );
}
