import type { Axis } from '../../puzzle/line.ts';
import { range } from '../../util/numbers.ts';
import type { ImagePoint } from '../image/geometry.ts';
import type { RgbImage } from '../image/view.ts';

/** Measures the direction of an image's edges, from its gradients of brightness. */

/** The slope of the edges in one small square of an image. `x` and `y` run from -1 to 1. */
export interface EdgeSlope extends ImagePoint {
  readonly slope: number;
  readonly weight: number;
}

/** One slope is measured for each square of this side. */
const SQUARE_SIDE_PX = 14;
/** Gentler gradients, in levels for each pixel, are noise. */
const MIN_GRADIENT = 1.5;
/**
 * A pixel's vote for the rotation is the fourth power of its gradient, divided by the squared
 * magnitude to this power. That weights it by the square root of the magnitude.
 */
const VOTE_DAMPING_EXPONENT = 1.75;
/** An edge that slopes more than this from both axes is ignored. It is about 31°. */
const MAX_EDGE_SLOPE = 0.6;
/** A square's energy is the sum of its squared gradients. With less than this, it has no slope. */
const MIN_ENERGY = 10 * SQUARE_SIDE_PX;
/** A square with this much energy gets half of the full weight. */
const HALF_WEIGHT_ENERGY = 200 * SQUARE_SIDE_PX;
/** Added to the variance of a square's slopes, so that a perfect line has a finite weight. */
const VARIANCE_FLOOR = 0.01;

/** Calls back with the gradient of brightness at each pixel that lies on an edge. */
function forEachGradient(
  { width, height, rgb }: RgbImage,
  visit: (x: number, y: number, gx: number, gy: number) => void,
): void {
  const grey = new Float32Array(width * height);
  for (let i = 0; i < grey.length; i++) {
    grey[i] = (rgb[3 * i] + rgb[3 * i + 1] + rgb[3 * i + 2]) / 3;
  }
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1, i = y * width + 1; x < width - 1; x++, i++) {
      // The Scharr operator, whose weights favour no direction.
      const falling = grey[i + width + 1] - grey[i - width - 1];
      const rising = grey[i - width + 1] - grey[i + width - 1];
      const gx = (3 * (falling + rising) + 10 * (grey[i + 1] - grey[i - 1])) / 32;
      const gy = (3 * (falling - rising) + 10 * (grey[i + width] - grey[i - width])) / 32;
      if (gx * gx + gy * gy > MIN_GRADIENT ** 2) visit(x, y, gx, gy);
    }
  }
}

/** The dominant rotation of the image's perpendicular edges, in radians, within 45° either way. */
export function estimateRotation(image: RgbImage): number {
  let [cosine, sine] = [0, 0];
  forEachGradient(image, (_x, _y, gx, gy) => {
    // Taking four times the angle makes all four sides of a cell agree.
    const [real, imaginary] = [gx * gx - gy * gy, 2 * gx * gy];
    const damping = (gx * gx + gy * gy) ** VOTE_DAMPING_EXPONENT;
    cosine += (real * real - imaginary * imaginary) / damping;
    sine += (2 * real * imaginary) / damping;
  });
  return Math.atan2(sine, cosine) / 4;
}

/** dy/dx of the nearly horizontal edges and dx/dy of the nearly vertical ones, for each square. */
export function measureEdgeSlopes(image: RgbImage): Record<Axis, EdgeSlope[]> {
  const squaresPerRow = Math.ceil(image.width / SQUARE_SIDE_PX);
  const squares = squaresPerRow * Math.ceil(image.height / SQUARE_SIDE_PX);
  const moments = { row: new Float64Array(3 * squares), column: new Float64Array(3 * squares) };
  forEachGradient(image, (x, y, gx, gy) => {
    const isHorizontal = Math.abs(gy) > Math.abs(gx);
    const major = isHorizontal ? gy : gx;
    const minor = isHorizontal ? gx : gy;
    if (Math.abs(minor) > MAX_EDGE_SLOPE * Math.abs(major)) return;
    const sums = isHorizontal ? moments.row : moments.column;
    const at =
      3 * (Math.floor(y / SQUARE_SIDE_PX) * squaresPerRow + Math.floor(x / SQUARE_SIDE_PX));
    sums[at] += major * major;
    sums[at + 1] += major * minor;
    sums[at + 2] += minor * minor;
  });

  const toSlopes = (sums: Float64Array): EdgeSlope[] =>
    range(squares).flatMap((square) => {
      const [energy, cross, minorEnergy] = sums.subarray(3 * square, 3 * square + 3);
      if (energy < MIN_ENERGY) return [];
      const slope = -cross / energy;
      // The strokes of digits vary in direction and a rule does not, so rules get more weight.
      const variance = minorEnergy / energy - slope ** 2;
      return {
        slope,
        weight: energy / (energy + HALF_WEIGHT_ENERGY) / (variance + VARIANCE_FLOOR),
        x: (2 * SQUARE_SIDE_PX * ((square % squaresPerRow) + 0.5)) / image.width - 1,
        y: (2 * SQUARE_SIDE_PX * (Math.floor(square / squaresPerRow) + 0.5)) / image.height - 1,
      };
    });
  return { row: toSlopes(moments.row), column: toSlopes(moments.column) };
}
