import type { RgbImage } from '../image/view.ts';

/** The radius of a pixel's neighbourhood: about half a digit's height, at the network's scale. */
const BLUR_RADIUS_PX = 7;
/** Differences of fewer levels than this are mostly noise, and are not amplified in full. */
const NOISE_LEVELS = 4;
/** Results are clamped to this either way. Training stores them in bytes that reach to 4. */
const MAX_MAGNITUDE = 3.9;

/**
 * Each pixel's difference from its surroundings, in units of the contrast there. A faded clue then
 * looks like a bold one, and a shadow like no shadow. This is the digit network's input.
 */
export function normaliseLocalContrast({ width, height, rgb }: RgbImage): Float32Array {
  const detail = boxBlur(rgb, width, height, 3);
  const magnitude = new Float32Array(width * height);
  for (let i = 0, pixel = 0; i < rgb.length; pixel++) {
    for (const end = i + 3; i < end; i++) {
      detail[i] = rgb[i] - detail[i];
      magnitude[pixel] += Math.abs(detail[i]) / 3;
    }
  }
  const contrast = boxBlur(magnitude, width, height, 1);
  for (let i = 0, pixel = 0; i < rgb.length; pixel++) {
    const gain = 1 / (contrast[pixel] + NOISE_LEVELS);
    for (const end = i + 3; i < end; i++) {
      detail[i] = Math.max(-MAX_MAGNITUDE, Math.min(MAX_MAGNITUDE, gain * detail[i]));
    }
  }
  return detail;
}

/** A box blur: the mean over a square around each pixel, for each channel. */
function boxBlur(
  values: Float32Array,
  width: number,
  height: number,
  channels: number,
): Float32Array {
  const stride = width * channels;
  const blurredRows = new Float32Array(values.length);
  for (let y = 0; y < height; y++)
    writeRunningMeans(values, blurredRows, y * stride, width, channels);
  const result = new Float32Array(values.length);
  writeRunningMeans(blurredRows, result, 0, height, stride);
  return result;
}

/** Averages along `count` items of `size` values each, repeating the first and last at the ends. */
function writeRunningMeans(
  from: Float32Array,
  to: Float32Array,
  start: number,
  count: number,
  size: number,
): void {
  const at = (item: number): number => start + size * Math.max(0, Math.min(count - 1, item));
  const totals = new Float64Array(size);
  for (let item = -BLUR_RADIUS_PX; item <= BLUR_RADIUS_PX; item++) {
    for (let i = 0, first = at(item); i < size; i++) totals[i] += from[first + i];
  }
  for (let item = 0; item < count; item++) {
    const here = at(item);
    const entering = at(item + BLUR_RADIUS_PX + 1);
    const leaving = at(item - BLUR_RADIUS_PX);
    for (let i = 0; i < size; i++) {
      to[here + i] = totals[i] / (2 * BLUR_RADIUS_PX + 1);
      totals[i] += from[entering + i] - from[leaving + i];
    }
  }
}
