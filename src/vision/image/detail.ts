import type { Point } from './geometry.ts';
import type { View } from './view.ts';

/** A square has this many pixels a side, and is a digit and a half high. */
const SQUARE = 8;
/** In levels of one channel. */
const FAINTEST = 7;

/**
 * The middles of the squares in which there may be a digit of this height. Plain ground, shading
 * and ruled lines change in only one direction at a time, and a digit changes in both.
 */
export function detailedPlaces(view: View, height: number): Point[] {
  const scale = SQUARE / 1.5 / height;
  const { width, height: rows, rgb } = view.render(view.bounds, scale);
  const across = Math.ceil(width / SQUARE);
  const squares = new Set<number>();
  for (let y = 0; y + 1 < rows; y++) {
    for (let x = 0; x + 1 < width; x++) {
      for (let i = 3 * (y * width + x), end = i + 3; i < end; i++) {
        const twist = rgb[i] - rgb[i + 3] - rgb[i + 3 * width] + rgb[i + 3 * width + 3];
        if (Math.abs(twist) > FAINTEST) {
          squares.add(Math.floor(y / SQUARE) * across + Math.floor(x / SQUARE));
        }
      }
    }
  }
  return Array.from(squares, (square) => ({
    x: (SQUARE * ((square % across) + 0.5)) / scale,
    y: (SQUARE * (Math.floor(square / across) + 0.5)) / scale,
  }));
}
