import { median, range } from '../../util/numbers.ts';
import type { ImagePoint } from '../image/geometry.ts';
import type { RgbImage } from '../image/view.ts';

/** A small copy of the inside of a cell, for comparing it with the other cells of its board. */
export interface CellThumbnail {
  /** The mean of each channel, in levels. */
  readonly mean: readonly number[];
  /** Each pixel's channels minus those means, so that a tint changes it little. */
  readonly pattern: Float32Array;
  /** The root mean square of the pattern, in levels. */
  readonly contrast: number;
}

/** Squares of this side are averaged, so that a small misalignment matters little. */
const BLOCK_PX = 2;

/** Leaves out `marginPx` pixels along each edge of the patch, after moving it by `shift` pixels. */
export function createThumbnail(
  { width, rgb }: RgbImage,
  marginPx: number,
  shift: ImagePoint = { x: 0, y: 0 },
): CellThumbnail {
  const side = (width - 2 * marginPx) / BLOCK_PX;
  const pattern = new Float32Array(3 * side * side);
  const mean = [0, 0, 0];
  for (let y = 0; y < side * BLOCK_PX; y++) {
    for (let x = 0; x < side * BLOCK_PX; x++) {
      const block = Math.floor(y / BLOCK_PX) * side + Math.floor(x / BLOCK_PX);
      for (let c = 0; c < 3; c++) {
        const share =
          rgb[3 * ((y + marginPx + shift.y) * width + x + marginPx + shift.x) + c] / BLOCK_PX ** 2;
        pattern[3 * block + c] += share;
        mean[c] += share / side ** 2;
      }
    }
  }
  for (let i = 0; i < pattern.length; i++) pattern[i] -= mean[i % 3];
  return { mean, pattern, contrast: Math.hypot(...pattern) / Math.sqrt(pattern.length) };
}

/** The same thumbnail under `gain` times as much light. */
export const brightenThumbnail = (
  { mean, pattern, contrast }: CellThumbnail,
  gain: number,
): CellThumbnail => ({
  mean: mean.map((level) => gain * level),
  pattern: pattern.map((level) => gain * level),
  contrast: gain * contrast,
});

/** The root mean square difference of two patterns, in levels. */
export function patternDistance(
  { pattern: a }: CellThumbnail,
  { pattern: b }: CellThumbnail,
): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i] - b[i]) * (a[i] - b[i]);
  return Math.sqrt(total / a.length);
}

const meanDistance = ({ mean: a }: CellThumbnail, { mean: b }: CellThumbnail): number =>
  Math.sqrt(((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2) / 3);

/** The root mean square difference of two thumbnails, in levels. */
export const thumbnailDistance = (a: CellThumbnail, b: CellThumbnail): number =>
  Math.sqrt(meanDistance(a, b) ** 2 + patternDistance(a, b) ** 2);

/** Whether `thumbnailDistance` is below `limit`. Most pairs are settled without their patterns. */
export const areThumbnailsWithin = (a: CellThumbnail, b: CellThumbnail, limit: number): boolean =>
  meanDistance(a, b) < limit &&
  Math.abs(a.contrast - b.contrast) < limit &&
  thumbnailDistance(a, b) < limit;

/** The median difference in levels, which ignores anything that covers less than half of a cell. */
export const medianDifference = (a: CellThumbnail, b: CellThumbnail): number =>
  median(
    range(a.pattern.length).map((i) =>
      Math.abs(a.pattern[i] + a.mean[i % 3] - b.pattern[i] - b.mean[i % 3]),
    ),
  );
