import type { Drawn } from '../formats/answer.ts';
import { isPicture } from '../formats/signature.ts';
import { BLANK, type Grid } from '../puzzle/grid.ts';
import type { Inked } from '../puzzle/inked.ts';
import { mean } from '../util/numbers.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { pixelsOfDrawing } from './drawing.ts';
import { inked } from './inks.ts';
import { asPixelArt, CLEAR, decodePixels, type Pixels, smallCopy } from './pixels.ts';
import { boundsOf, cropped, cutOut, resampled } from './resample.ts';
import { MAKER_SIZES } from './sizes.ts';
import { isOnPaper, subjectOf } from './subject.ts';

export interface CreateOptions {
  /** A picture's bytes, or a grid drawn as text. */
  readonly source: Drawn;
  readonly size?: number;
  readonly colours?: number;
  /** In a one-colour puzzle, swaps the filled and the blank cells. */
  readonly isInverted?: boolean;
}

export interface Sketch {
  readonly picture: Inked;
  /** A small copy of the source, from which the picture can be made again with other options. */
  readonly copy: Drawn;
}

const NO_SHAPE_FAILURE = fail(
  'I see nothing in that picture to make a puzzle of. Bold shapes on a plain background work best.',
);

/**
 * Reduces a picture or a text drawing to a small grid in a few colours. The grid's puzzle may still
 * have several solutions, or need guessing.
 */
export async function sketch({
  source,
  size,
  colours = 1,
  isInverted,
}: CreateOptions): Promise<Result<Sketch>> {
  const isText = typeof source === 'string' || !isPicture(source);
  const decoded = isText ? pixelsOfDrawing(source) : await decodePixels(source);
  if (!decoded.ok) return decoded;
  const pixelArt = isText ? decoded.value : asPixelArt(decoded.value);
  const { grid: quantised, ...palette } = inked(
    pixelArt ?? decoded.value,
    colours,
    pixelArt !== undefined,
  );
  const fullSize =
    pixelArt || colours > 1 ? quantised : extractForeground(decoded.value, quantised);
  if (measureDensity(fullSize) === 0) return NO_SHAPE_FAILURE;

  // Stretching pixel art by less than double would only distort it.
  const side = Math.max(fullSize.width, fullSize.height);
  const keepsSize = pixelArt && (size === undefined || (side <= size && size < 2 * side));
  const targetSize = size ?? MAKER_SIZES.usual;
  const small = keepsSize
    ? fullSize
    : pixelArt
      ? resizeKeepingThinLines(fullSize, targetSize)
      : resizeToFill(cropped(fullSize), targetSize);
  const grid =
    small && isInverted && colours === 1
      ? { ...small, cells: small.cells.map((value) => 1 - value) }
      : small;
  if (!grid || measureDensity(grid) === 0) return NO_SHAPE_FAILURE;
  return ok({
    picture: { ...palette, grid },
    copy: isText ? source : await smallCopy(decoded.value),
  });
}

const measureDensity = ({ cells }: Grid): number =>
  cells.filter((value) => value !== BLANK).length / cells.length;

/**
 * If the grid found by brightness overlaps the detected subject by more than this (intersection
 * over union), brightness is used, because it keeps finer detail.
 */
const MIN_SUBJECT_OVERLAP = 0.6;

/**
 * Separates the foreground from the background: by brightness for a drawing, or by detecting the
 * subject of a photograph.
 */
function extractForeground(pixels: Pixels, byBrightness: Grid): Grid {
  const subject = !pixels.rgb.includes(CLEAR) && !isOnPaper(pixels) && subjectOf(pixels);
  if (!subject) return byBrightness;
  const { cells } = resampled(byBrightness, Math.max(subject.width, subject.height));
  const agreement = cells.flatMap((value, cell) =>
    value || subject.cells[cell] ? +(value === subject.cells[cell]) : [],
  );
  return mean(agreement) > MIN_SUBJECT_OVERLAP ? byBrightness : subject;
}

/**
 * Resizes a shape. Thin lines cover little of any cell, so the coverage needed to fill a cell is
 * lowered until enough of the shape survives.
 */
function resizeKeepingThinLines(shape: Grid, size: number): Grid | undefined {
  for (const minCoverage of [0.5, 0.3, 0.15, 0.01]) {
    const small = resampled(shape, size, minCoverage);
    if (measureDensity(small) >= 0.7 * measureDensity(shape)) return small;
  }
  return undefined;
}

/**
 * Resizes a shape to fill the grid. Specks that vanish in resizing would leave blank margins, so
 * the shape is cropped to what survives and resized again.
 */
function resizeToFill(shape: Grid, size: number): Grid | undefined {
  const small = resizeKeepingThinLines(shape, size);
  if (!small) return undefined;
  const { left, top, right, bottom } = boundsOf(small);
  const isFull = Math.max(right - left, bottom - top) === size;
  if (isFull) return cropped(small);
  const [scaleX, scaleY] = [shape.width / small.width, shape.height / small.height];
  const scaled = [left * scaleX, top * scaleY, right * scaleX, bottom * scaleY].map(Math.round);
  const bounds = { left: scaled[0], top: scaled[1], right: scaled[2], bottom: scaled[3] };
  const refitted = resizeKeepingThinLines(cutOut(shape, bounds), size);
  return cropped(refitted ?? small);
}
