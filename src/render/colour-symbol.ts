import type { SKRSContext2D } from '@napi-rs/canvas';
import { getColourSymbol } from '../puzzle/colour-symbols.ts';
import type { Colour, Puzzle } from '../puzzle/puzzle.ts';
import { pickTextColour } from '../util/colour.ts';
import type { CanvasRect } from './layout.ts';

/** Quarters are too fine to see, and take few digits in a PDF. */
const snap = (coordinate: number): number => Math.round(4 * coordinate) / 4;

/** Draws a colour's shape in the middle of a box of that colour. */
export function drawColourSymbol(
  context: SKRSContext2D,
  puzzle: Puzzle,
  colour: Colour,
  box: CanvasRect,
  radius: number,
  ink = pickTextColour(colour.rgb),
): void {
  const symbol = getColourSymbol(puzzle, colour);
  if (!symbol) return;
  context.fillStyle = ink;
  context.beginPath();
  for (const [x, y] of symbol) {
    context.lineTo(
      snap(box.x + box.width / 2 + x * radius),
      snap(box.y + box.height / 2 + y * radius),
    );
  }
  context.fill();
}
