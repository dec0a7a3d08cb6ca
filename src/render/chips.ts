import { contrastingInk } from '../puzzle/colour.ts';
import { BLACK, type Colour } from '../puzzle/puzzle.ts';
import type { Box } from './layout.ts';
import { type Panel, writeIn } from './panel.ts';
import { clueFont, inkOf, THEME } from './theme.ts';

/**
 * A coloured block's number on a chip of its colour, with the colour's letter for those who need
 * it.
 */
export function drawChip(
  { context, layout }: Panel,
  slot: Box,
  length: number,
  colour: Colour,
): void {
  const inset = Math.max(1, Math.round(layout.cell / 28));
  const chip = {
    x: slot.x + inset,
    y: slot.y + inset,
    width: slot.width - 2 * inset,
    height: slot.height - 2 * inset,
  };
  context.beginPath();
  context.roundRect(chip.x, chip.y, chip.width, chip.height, layout.cell / 8);
  context.fillStyle = inkOf(colour);
  context.fill();
  // The outline keeps a pale chip apart from the paper.
  context.strokeStyle = THEME.thinLine;
  context.lineWidth = 1;
  context.stroke();

  const size = 0.64 * layout.cell;
  const split =
    colour.letter === BLACK.letter ? chip.width : chip.width * (length > 9 ? 0.68 : 0.56);
  context.fillStyle = contrastingInk(colour.rgb);
  context.font = clueFont(size);
  writeIn(context, `${length}`, { ...chip, x: chip.x + inset, width: split - inset }, size);
  if (split === chip.width) return;
  context.font = clueFont(0.75 * size);
  writeIn(
    context,
    colour.letter,
    { ...chip, x: chip.x + split - inset, width: chip.width - split },
    size,
  );
}
