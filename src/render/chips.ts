import { contrastingInk } from '../puzzle/colour.ts';
import { BLACK, type Colour } from '../puzzle/puzzle.ts';
import type { Box } from './layout.ts';
import { type Panel, writeIn } from './panel.ts';
import { clueFont, inkOf, THEME } from './theme.ts';

/**
 * Draws a block's length on a chip (a rounded tile) of its colour. The colour's letter is added for
 * players who cannot tell the colours apart.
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
  // The outline makes a pale chip visible against the background.
  context.strokeStyle = THEME.thinLine;
  context.lineWidth = 1;
  context.stroke();

  const fontSize = 0.64 * layout.cell;
  const numberWidth =
    colour.letter === BLACK.letter ? chip.width : chip.width * (length > 9 ? 0.68 : 0.56);
  context.fillStyle = contrastingInk(colour.rgb);
  context.font = clueFont(fontSize);
  writeIn(
    context,
    `${length}`,
    { ...chip, x: chip.x + inset, width: numberWidth - inset },
    fontSize,
  );
  if (numberWidth === chip.width) return;
  context.font = clueFont(0.75 * fontSize);
  writeIn(
    context,
    colour.letter,
    { ...chip, x: chip.x + numberWidth - inset, width: chip.width - numberWidth },
    fontSize,
  );
}
