import { clamp } from '../../util/numbers.ts';
import { CELL_SIDE } from '../networks/shapes.ts';
import type { Box } from './geometry.ts';
import type { Image, View } from './view.ts';

/** Differences of fewer levels than this are mostly noise. */
const NOISE = 12;

/** A cell as the cell network is given it: less its mean colour, in units of its own contrast. */
export function cellContrast({ rgb }: Image): Float32Array {
  const totals = [0, 0, 0];
  for (let i = 0; i < rgb.length; i++) totals[i % 3] += rgb[i];
  const detail = rgb.map((value, i) => value - (3 * totals[i % 3]) / rgb.length);
  const contrast = detail.reduce((total, value) => total + Math.abs(value), 0) / rgb.length;
  return detail.map((value) => clamp(value / (contrast + NOISE), -3.9, 3.9));
}

export function cellPatch(view: View, { x, y, width, height }: Box): Image {
  return view
    .warped((u, v) => ({ x: x + u * width, y: y + v * height }))
    .render({ x: 0, y: 0, width: 1, height: 1 }, CELL_SIDE);
}
