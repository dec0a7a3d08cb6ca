import { createCanvas, type SKRSContext2D } from '@napi-rs/canvas';
import { THEME } from './theme.ts';

/** libpng's "up" filter suits pictures made of long vertical lines, and saves trying the others. */
const UP_FILTER = 0x20;

/** Runs `draw` on a sheet of paper and gives the result as a PNG. */
export function paint(
  width: number,
  height: number,
  draw: (context: SKRSContext2D) => void,
): Uint8Array {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.fillStyle = THEME.paper;
  context.fillRect(0, 0, width, height);
  draw(context);
  const png = canvas.toBuffer('image/png', { compressionLevel: 3, filters: UP_FILTER });
  // The pixels live outside the heap, where the collector is in no hurry to free them.
  canvas.width = 1;
  canvas.height = 1;
  return png;
}
