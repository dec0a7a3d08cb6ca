import { blur } from './blur.ts';
import { type SampledPicture, toCell } from './samples.ts';

/** Finds a photo's small round dark spots, such as eyes and nostrils, which averaging would fade. */

/** The size of spot to look for, as the blur's sigma in cells. */
const SIGMA = 0.45;
/** A weaker spot than this is texture. */
const MIN_STRENGTH = 5;
const MAX_SPOTS = 6;

/** Returns the cells of the strongest spots, by the determinant of the Hessian of lightness. */
export function findDarkSpots(samples: SampledPicture, focus: readonly number[]): number[] {
  const { cellSide, width, colours } = samples;
  const smooth = blur(
    colours.map(([lightness]) => lightness),
    width,
    SIGMA * cellSide,
  );
  const step = Math.ceil(cellSide / 2);
  const down = step * width;
  const strengths = smooth.map((centre, i) => {
    const x = i % width;
    if (x < step || x >= width - step || i < down || i >= smooth.length - down) return 0;
    const xx = smooth[i - step] + smooth[i + step] - 2 * centre;
    const yy = smooth[i - down] + smooth[i + down] - 2 * centre;
    const slopeAt = (at: number): number => smooth[at + step] - smooth[at - step];
    const xy = (slopeAt(i + down) - slopeAt(i - down)) / 4;
    return xx > 0 ? Math.sqrt(Math.max(0, xx * yy - xy * xy)) * focus[toCell(samples, i)] : 0;
  });
  const candidates: number[] = [];
  strengths.forEach((strength, i) => {
    if (strength >= MIN_STRENGTH) candidates.push(i);
  });
  candidates.sort((a, b) => strengths[b] - strengths[a]);
  const spots: number[] = [];
  const areClose = (a: number, b: number): boolean =>
    Math.hypot((a % width) - (b % width), Math.floor(a / width) - Math.floor(b / width)) <
    1.5 * cellSide;
  for (const i of candidates) {
    if (spots.length < MAX_SPOTS && !spots.some((spot) => areClose(spot, i))) spots.push(i);
  }
  return spots.map((i) => toCell(samples, i));
}
