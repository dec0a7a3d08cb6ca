import type { Image } from './view.ts';

/** About half a digit's height, as the networks see digits. */
const RADIUS = 7;
/** Differences of fewer levels than this are mostly noise, and are not stretched in full. */
const NOISE = 4;
const MOST = 3.9;

/**
 * Each pixel's difference from its surroundings, in units of the contrast there. A faded clue then
 * looks like a bold one, and a shadow like no shadow. This is what the networks are given.
 */
export function localContrast({ width, height, rgb }: Image): Float32Array {
  const detail = blurred(rgb, width, height, 3);
  const size = new Float32Array(width * height);
  for (let i = 0, pixel = 0; i < rgb.length; pixel++) {
    for (const end = i + 3; i < end; i++) {
      detail[i] = rgb[i] - detail[i];
      size[pixel] += Math.abs(detail[i]) / 3;
    }
  }
  const contrast = blurred(size, width, height, 1);
  for (let i = 0, pixel = 0; i < rgb.length; pixel++) {
    const gain = 1 / (contrast[pixel] + NOISE);
    for (const end = i + 3; i < end; i++) {
      detail[i] = Math.max(-MOST, Math.min(MOST, gain * detail[i]));
    }
  }
  return detail;
}

/** The mean over a square around each pixel, for each channel. */
function blurred(
  values: Float32Array,
  width: number,
  height: number,
  channels: number,
): Float32Array {
  const stride = width * channels;
  const across = new Float32Array(values.length);
  for (let y = 0; y < height; y++) runningMeans(values, across, y * stride, width, channels);
  const result = new Float32Array(values.length);
  runningMeans(across, result, 0, height, stride);
  return result;
}

/** Averages along `count` items of `size` values each, repeating the first and last at the ends. */
function runningMeans(
  from: Float32Array,
  to: Float32Array,
  start: number,
  count: number,
  size: number,
): void {
  const at = (item: number): number => start + size * Math.max(0, Math.min(count - 1, item));
  const totals = new Float64Array(size);
  for (let item = -RADIUS; item <= RADIUS; item++) {
    for (let i = 0, first = at(item); i < size; i++) totals[i] += from[first + i];
  }
  for (let item = 0; item < count; item++) {
    const here = at(item);
    const entering = at(item + RADIUS + 1);
    const leaving = at(item - RADIUS);
    for (let i = 0; i < size; i++) {
      to[here + i] = totals[i] / (2 * RADIUS + 1);
      totals[i] += from[entering + i] - from[leaving + i];
    }
  }
}
