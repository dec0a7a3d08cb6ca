import type { LabColour } from '../../util/lab.ts';
import { range } from '../../util/numbers.ts';

/**
 * A Gaussian blur of a rectangle of values. Places outside the rectangle, and those where `mask` is
 * 0, count for nothing.
 */
export function blur(
  values: ArrayLike<number>,
  width: number,
  sigma: number,
  mask?: ArrayLike<number>,
): Float64Array {
  return createBlur(values.length, width, sigma, mask)((i) => values[i]);
}

/** Returns a function that gives the blurred colour at an index. */
export function blurColours(
  colours: readonly LabColour[],
  width: number,
  sigma: number,
  mask?: ArrayLike<number>,
): (index: number) => LabColour {
  const blurChannel = createBlur(colours.length, width, sigma, mask);
  const [lightness, a, b] = range(3).map((channel) => blurChannel((i) => colours[i][channel]));
  return (i) => [lightness[i], a[i], b[i]];
}

function createBlur(
  area: number,
  width: number,
  sigma: number,
  mask?: ArrayLike<number>,
): (valueAt: (index: number) => number) => Float64Array {
  const radius = Math.ceil(2 * sigma);
  const kernel = Float64Array.from(range(radius + 1), (d) => Math.exp(-((d / sigma) ** 2) / 2));
  const line = new Float64Array(Math.max(width, area / width));
  const convolveLine = (
    values: Float64Array,
    first: number,
    step: number,
    length: number,
  ): void => {
    for (let at = 0; at < length; at++) line[at] = values[first + at * step];
    for (let at = 0; at < length; at++) {
      const last = Math.min(radius, length - 1 - at);
      let total = 0;
      for (let d = Math.max(-radius, -at); d <= last; d++)
        total += kernel[Math.abs(d)] * line[at + d];
      values[first + at * step] = total;
    }
  };
  const smooth = (valueAt: (index: number) => number): Float64Array => {
    const values = new Float64Array(area);
    for (let i = 0; i < area; i++) values[i] = valueAt(i) * (mask?.[i] ?? 1);
    for (let first = 0; first < area; first += width) convolveLine(values, first, 1, width);
    for (let x = 0; x < width; x++) convolveLine(values, x, width, area / width);
    return values;
  };
  const weights = smooth(() => 1);
  return (valueAt) => {
    const totals = smooth(valueAt);
    for (let i = 0; i < area; i++) totals[i] = weights[i] > 0 ? totals[i] / weights[i] : valueAt(i);
    return totals;
  };
}
