import { clamp, percentile } from '../../util/numbers.ts';
import { blur, blurColours } from './blur.ts';
import type { CellPicture } from './cell-picture.ts';
import { findDarkSpots } from './photo-spots.ts';
import { measureCoverage, type SampledPicture } from './samples.ts';
import { findSuperpixelColours } from './superpixels.ts';
import { findThinParts } from './thin-parts.ts';

/** Reduces a photo to cells, and strengthens its contrast so that it survives in a few inks. */

/** How much a cell of the subject has its difference from its surroundings increased. */
const LOCAL_CONTRAST = 0.45;
const SATURATION = 1.15;
/** How much darker the cell of a dark spot is made. */
const SPOT_DEPTH = 25;
/** The middle's share of the focus falls to 1/e at this squared distance, in sides of the frame. */
const FOCUS_FALLOFF = 0.15;

export function reducePhotoToCells(samples: SampledPicture, isCutOut: boolean): CellPicture {
  const { columns: width, rows: height } = samples;
  const isThin = isCutOut ? findThinParts(samples) : undefined;
  const subject = measureCoverage(samples).map((share, cell) =>
    Number(isThin?.[cell] || share >= 0.5),
  );
  const colours = findSuperpixelColours(samples, isCutOut);
  const mask = isCutOut ? subject : undefined;
  const surroundingsAt = blurColours(colours, width, Math.max(width, height) / 10, mask);
  const focus = isCutOut ? subject : estimateFocus(subject, width);
  const sharpen = (cell: number, channel: number): number => {
    const value = colours[cell][channel];
    return value + LOCAL_CONTRAST * focus[cell] * (value - surroundingsAt(cell)[channel]);
  };
  const lightnesses = colours.map((_, cell) => sharpen(cell, 0));
  for (const cell of findDarkSpots(samples, focus)) lightnesses[cell] -= SPOT_DEPTH;
  const shown = lightnesses.filter((_, cell) => mask?.[cell] ?? 1);
  const [low = 0, high = 100] = [0.02, 0.98].map((share) => percentile(shown, share));
  const stretch = (value: number): number =>
    clamp(50 + (85 * (value - (low + high) / 2)) / Math.max(30, high - low), 0, 100);
  return {
    width,
    height,
    subject,
    focus,
    colours: lightnesses.map((value, cell) => [
      stretch(value),
      SATURATION * sharpen(cell, 1),
      SATURATION * sharpen(cell, 2),
    ]),
  };
}

/** A cell matters if it is in or near the guessed subject, or near the middle of the frame. */
function estimateFocus(subject: readonly number[], width: number): number[] {
  const height = subject.length / width;
  return Array.from(blur(subject, width, Math.max(width, height) / 20), (nearness, cell) => {
    const x = ((cell % width) + 0.5) / width - 0.5;
    const y = (Math.floor(cell / width) + 0.5) / height - 0.5;
    return Math.min(1, nearness + Math.exp(-(x * x + y * y) / FOCUS_FALLOFF));
  });
}
