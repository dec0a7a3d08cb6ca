import type { LabColour } from '../../util/lab.ts';
import { range } from '../../util/numbers.ts';
import { findConnectedRegions } from '../../util/regions.ts';
import { COPY_SIDE_PX } from '../pixels.ts';
import { findFilledBounds, type GridBounds } from '../resample.ts';
import type { AnalysedPicture } from './analyse.ts';
import { framePhoto } from './photo-frame.ts';

/** Crops a picture, and resamples it so that every cell of the puzzle has the same samples. */

/** The most samples along a cell's side. */
const MAX_CELL_SAMPLES = 6;

export interface SampledPicture {
  /** The puzzle's size in cells. */
  readonly columns: number;
  readonly rows: number;
  /** The number of samples along a cell's side. */
  readonly cellSide: number;
  /** The number of samples in a row. */
  readonly width: number;
  readonly colours: readonly LabColour[];
  /** 1 for each sample of the subject, and 0 for the background. */
  readonly subject: Int32Array;
}

/** A separate part of the subject is left out of the crop if it is this small a share of the largest. */
const MIN_PART_SHARE = 0.004;
/** The share for a part in a corner of a plain background, which is often a scrap of what lies beyond. */
const MIN_CORNER_PART_SHARE = 0.1;

/** The picture must have a subject. */
export function samplePicture(picture: AnalysedPicture, size: number): SampledPicture {
  const { left, top, right, bottom } = chooseCrop(picture);
  const scale = size / Math.max(right - left, bottom - top);
  const [columns, rows] = [right - left, bottom - top].map((side) =>
    Math.max(1, Math.round(side * scale)),
  );
  // Once every pixel has a sample, more samples would only repeat them.
  const cellSide = Math.min(MAX_CELL_SAMPLES, Math.ceil(COPY_SIDE_PX / size));
  const [width, height] = [columns * cellSide, rows * cellSide];
  const pixels = new Int32Array(width * height).map((_, i) => {
    const x = left + Math.floor((((i % width) + 0.5) * (right - left)) / width);
    const y = top + Math.floor(((Math.floor(i / width) + 0.5) * (bottom - top)) / height);
    return y * picture.subject.width + x;
  });
  return {
    columns,
    rows,
    cellSide,
    width,
    colours: Array.from({ length: pixels.length }, (_, i) => picture.colours[pixels[i]]),
    subject: pixels.map((pixel) => picture.subject.cells[pixel]),
  };
}

function chooseCrop(picture: AnalysedPicture): GridBounds {
  const { subject, isCutOut, kind, background } = picture;
  const { width, height } = subject;
  if (!isCutOut)
    return kind === 'photo'
      ? framePhoto(picture)
      : { left: 0, top: 0, right: width, bottom: height };
  const parts = findConnectedRegions(subject, 1);
  const largest = parts.reduce((most, part) => Math.max(most, part.length), 0);
  const cells = subject.cells.map(() => 0);
  const corners = background ? [0, width - 1, cells.length - width, cells.length - 1] : [];
  for (const part of parts) {
    const isInCorner = corners.some((corner) => part.includes(corner));
    if (part.length >= (isInCorner ? MIN_CORNER_PART_SHARE : MIN_PART_SHARE) * largest)
      for (const cell of part) cells[cell] = 1;
  }
  return findFilledBounds({ width, height, cells });
}

/** The cell that a sample is in. */
export const toCell = ({ columns, cellSide, width }: SampledPicture, sample: number): number =>
  Math.floor(sample / width / cellSide) * columns + Math.floor((sample % width) / cellSide);

/** The share of each cell's samples that belong to the subject. */
export function measureCoverage(samples: SampledPicture): number[] {
  const counts = range(samples.columns * samples.rows).fill(0);
  samples.subject.forEach((value, i) => {
    counts[toCell(samples, i)] += value;
  });
  return counts.map((count) => count / samples.cellSide ** 2);
}
