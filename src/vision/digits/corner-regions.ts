import type { ImagePoint } from '../image/geometry.ts';
import type { ImageView } from '../image/view.ts';

/** The picture is divided into squares, and scaled so that each side has this many pixels. */
const SQUARE_SIDE_PX = 8;
/** The same side, in digit heights. */
const SQUARE_SIDE_HEIGHTS = 1.5;
/** A corner is where the mixed derivative of one channel exceeds this many levels. */
const MIN_CORNER_LEVELS = 7;

/**
 * Finds the centres of the squares that contain a corner, and so may hold a digit of this height.
 * Backgrounds, shading and rules change in only one direction at a time. A digit changes in both.
 */
export function findCornerRegions(view: ImageView, digitHeight: number): ImagePoint[] {
  const scale = SQUARE_SIDE_PX / SQUARE_SIDE_HEIGHTS / digitHeight;
  const { width, height, rgb } = view.render(view.bounds, scale);
  const squaresPerRow = Math.ceil(width / SQUARE_SIDE_PX);
  const squares = new Set<number>();
  for (let y = 0; y + 1 < height; y++) {
    for (let x = 0; x + 1 < width; x++) {
      for (let i = 3 * (y * width + x), end = i + 3; i < end; i++) {
        const mixedDerivative = rgb[i] - rgb[i + 3] - rgb[i + 3 * width] + rgb[i + 3 * width + 3];
        if (Math.abs(mixedDerivative) > MIN_CORNER_LEVELS) {
          squares.add(
            Math.floor(y / SQUARE_SIDE_PX) * squaresPerRow + Math.floor(x / SQUARE_SIDE_PX),
          );
        }
      }
    }
  }
  return Array.from(squares, (square) => ({
    x: (SQUARE_SIDE_PX * ((square % squaresPerRow) + 0.5)) / scale,
    y: (SQUARE_SIDE_PX * (Math.floor(square / squaresPerRow) + 0.5)) / scale,
  }));
}
