import type { Axis } from '../../puzzle/line.ts';
import { range } from '../../util/numbers.ts';
import type { Point } from '../image/geometry.ts';
import type { Image } from '../image/view.ts';

/** The slope of the edges in one small square of an image. Its place runs from -1 to 1. */
export interface Slope extends Point {
  readonly slope: number;
  readonly weight: number;
}

const SQUARE = 14;
/** Gentler gradients, in levels for each pixel, are noise. */
const FAINTEST = 1.5;

/** Calls back with the gradient of brightness at each pixel that lies on an edge. */
function eachGradient(
  { width, height, rgb }: Image,
  visit: (x: number, y: number, gx: number, gy: number) => void,
): void {
  const grey = new Float32Array(width * height);
  for (let i = 0; i < grey.length; i++) {
    grey[i] = (rgb[3 * i] + rgb[3 * i + 1] + rgb[3 * i + 2]) / 3;
  }
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1, i = y * width + 1; x < width - 1; x++, i++) {
      // Scharr's weights, which favour no direction.
      const falling = grey[i + width + 1] - grey[i - width - 1];
      const rising = grey[i - width + 1] - grey[i + width - 1];
      const gx = (3 * (falling + rising) + 10 * (grey[i + 1] - grey[i - 1])) / 32;
      const gy = (3 * (falling - rising) + 10 * (grey[i + width] - grey[i - width])) / 32;
      if (gx * gx + gy * gy > FAINTEST ** 2) visit(x, y, gx, gy);
    }
  }
}

/** The angle, within 45° either way, by which edges at right angles are mostly turned. */
export function turnOf(image: Image): number {
  let [cosine, sine] = [0, 0];
  eachGradient(image, (_x, _y, gx, gy) => {
    // Taking four times the angle makes all four sides of a cell agree.
    const [real, imaginary] = [gx * gx - gy * gy, 2 * gx * gy];
    const size = (gx * gx + gy * gy) ** 1.75;
    cosine += (real * real - imaginary * imaginary) / size;
    sine += (2 * real * imaginary) / size;
  });
  return Math.atan2(sine, cosine) / 4;
}

/** dy/dx of the nearly level edges, and dx/dy of the nearly upright ones, square by square. */
export function slopesIn(image: Image): Record<Axis, Slope[]> {
  const across = Math.ceil(image.width / SQUARE);
  const squares = across * Math.ceil(image.height / SQUARE);
  const moments = { row: new Float64Array(3 * squares), column: new Float64Array(3 * squares) };
  eachGradient(image, (x, y, gx, gy) => {
    const isLevel = Math.abs(gy) > Math.abs(gx);
    const major = isLevel ? gy : gx;
    const minor = isLevel ? gx : gy;
    if (Math.abs(minor) > 0.6 * Math.abs(major)) return;
    const sums = isLevel ? moments.row : moments.column;
    const at = 3 * (Math.floor(y / SQUARE) * across + Math.floor(x / SQUARE));
    sums[at] += major * major;
    sums[at + 1] += major * minor;
    sums[at + 2] += minor * minor;
  });

  const slopesOf = (sums: Float64Array): Slope[] =>
    range(squares).flatMap((square) => {
      const [energy, cross, spread] = sums.subarray(3 * square, 3 * square + 3);
      if (energy < 10 * SQUARE) return [];
      const slope = -cross / energy;
      // The strokes of digits scatter, and a ruled line does not.
      const scatter = spread / energy - slope ** 2;
      return {
        slope,
        weight: energy / (energy + 200 * SQUARE) / (scatter + 0.01),
        x: (2 * SQUARE * ((square % across) + 0.5)) / image.width - 1,
        y: (2 * SQUARE * (Math.floor(square / across) + 0.5)) / image.height - 1,
      };
    });
  return { row: slopesOf(moments.row), column: slopesOf(moments.column) };
}
