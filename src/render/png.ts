import { createCanvas, type SKRSContext2D } from '@napi-rs/canvas';
import { THEME } from './theme.ts';

/** libpng's "up" filter suits pictures made of long vertical lines, and saves trying the others. */
const UP_FILTER = 0x20;

/** Runs `draw` on a canvas filled with the background colour, and returns the result as a PNG. */
export function renderPng(
  width: number,
  height: number,
  draw: (context: SKRSContext2D) => void,
): Uint8Array {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.fillStyle = THEME.background;
  context.fillRect(0, 0, width, height);
  draw(context);
  const png = canvas.toBuffer('image/png', { compressionLevel: 3, filters: UP_FILTER });
  // The pixels are outside the heap and are slow to be garbage-collected, so shrink the canvas to
  // free them now.
  canvas.width = 1;
  canvas.height = 1;
  return png;
}
