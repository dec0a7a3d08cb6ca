import type { DrawingInput } from '../formats/answer/parse-answer.ts';
import { isPicture } from '../formats/file-signature.ts';
import { msg } from '../i18n/message.ts';
import { BLANK, type Grid } from '../puzzle/grid.ts';
import type { PixelArt } from '../puzzle/pixel-art.ts';
import { mean } from '../util/numbers.ts';
import { fail, ok, type Result } from '../util/result.ts';
import {
  decodePixels,
  detectPixelArt,
  encodeSmallCopy,
  type PixelImage,
  TRANSPARENT,
} from './pixels.ts';
import { quantiseColours } from './quantise.ts';
import {
  type Bitmap,
  cropBitmap,
  findFilledBounds,
  resampleGrid,
  toGrid,
  trimBlankMargins,
} from './resample.ts';
import { CREATED_PUZZLE_SIZE } from './sizes.ts';
import { detectSubject, hasLightBorder } from './subject.ts';
import { parseDrawingToPixels } from './text-drawing.ts';

export interface CreateOptions {
  /** A picture's bytes, or a grid drawn as text. */
  readonly source: DrawingInput;
  readonly size?: number;
  readonly colours?: number;
  /** In a one-colour puzzle, swaps the filled and the blank cells. */
  readonly isInverted?: boolean;
}

export interface PixelatedPicture {
  readonly picture: PixelArt;
  /** A small copy of the source, from which the picture can be made again with other options. */
  readonly copy: DrawingInput;
  /** Set if a text drawing had more colours than the puzzle does: how many it had. */
  readonly drawnColours?: number;
}

export const NO_SHAPE_FAILURE = fail(
  msg(
    'I see nothing in that picture to make a puzzle of. Bold shapes on a plain background work best.',
  ),
);

/**
 * Reduces a picture or a text drawing to a small grid in a few colours. The grid's puzzle may still
 * have several solutions, or need guessing.
 */
export async function pixelatePicture({
  source,
  size,
  colours = 1,
  isInverted,
}: CreateOptions): Promise<Result<PixelatedPicture>> {
  const isText = typeof source === 'string' || !isPicture(source);
  const decoded = isText ? parseDrawingToPixels(source) : await decodePixels(source);
  if (!decoded.ok) return decoded;
  const pixelArt = isText ? decoded.value : detectPixelArt(decoded.value);
  const picture = pixelateImage(decoded.value, pixelArt, { size, colours, isInverted });
  if (!picture.ok) return picture;
  const drawnColours = isText
    ? new Set(decoded.value.rgb.filter((rgb) => rgb !== TRANSPARENT)).size
    : 0;
  return ok({
    ...(drawnColours > colours && { drawnColours }),
    picture: picture.value,
    copy: isText ? source : await encodeSmallCopy(decoded.value),
  });
}

/** Reduces a decoded picture. If it is pixel art, `pixelArt` has it at one pixel for each cell. */
export function pixelateImage(
  pixels: PixelImage,
  pixelArt: PixelImage | undefined,
  { size, colours = 1, isInverted }: Omit<CreateOptions, 'source'>,
): Result<PixelArt> {
  const { grid: quantised, ...palette } = quantiseColours(
    pixelArt ?? pixels,
    colours,
    pixelArt !== undefined,
  );
  const fullSize = pixelArt || colours > 1 ? quantised : extractForeground(pixels, quantised);
  if (measureDensity(fullSize) === 0) return NO_SHAPE_FAILURE;

  // Stretching pixel art by less than double would only distort it.
  const side = Math.max(fullSize.width, fullSize.height);
  const keepsSize = pixelArt && (size === undefined || (side <= size && size < 2 * side));
  const targetSize = size ?? CREATED_PUZZLE_SIZE.default;
  const small = keepsSize
    ? toGrid(fullSize)
    : pixelArt
      ? resizeKeepingThinLines(fullSize, targetSize)
      : resizeToFill(cropBitmap(fullSize, findFilledBounds(fullSize)), targetSize);
  const grid =
    small && isInverted && colours === 1
      ? { ...small, cells: small.cells.map((value) => 1 - value) }
      : small;
  if (!grid || measureDensity(grid) === 0) return NO_SHAPE_FAILURE;
  return ok({ ...palette, grid });
}

function measureDensity({ cells }: Bitmap): number {
  let filled = 0;
  for (let i = 0; i < cells.length; i++) if (cells[i] !== BLANK) filled++;
  return filled / cells.length;
}

/**
 * If the grid found by brightness overlaps the detected subject by more than this (intersection
 * over union), brightness is used, because it keeps finer detail.
 */
const MIN_SUBJECT_OVERLAP = 0.6;

/**
 * Separates the foreground from the background: by brightness for a drawing, or by detecting the
 * subject of a photograph.
 */
function extractForeground(pixels: PixelImage, byBrightness: Bitmap): Bitmap {
  const subject =
    !pixels.rgb.includes(TRANSPARENT) && !hasLightBorder(pixels) && detectSubject(pixels);
  if (!subject) return byBrightness;
  const { cells } = resampleGrid(byBrightness, Math.max(subject.width, subject.height));
  const agreement = cells.flatMap((value, cell) =>
    value || subject.cells[cell] ? +(value === subject.cells[cell]) : [],
  );
  return mean(agreement) > MIN_SUBJECT_OVERLAP ? byBrightness : subject;
}

/**
 * Resizes a shape. Thin lines cover little of any cell, so the coverage needed to fill a cell is
 * lowered until enough of the shape survives.
 */
function resizeKeepingThinLines(shape: Bitmap, size: number): Grid | undefined {
  for (const minCoverage of [0.5, 0.3, 0.15, 0.01]) {
    const small = resampleGrid(shape, size, minCoverage);
    if (measureDensity(small) >= 0.7 * measureDensity(shape)) return small;
  }
  return undefined;
}

/**
 * Resizes a shape to fill the grid. Specks that vanish in resizing would leave blank margins, so
 * the shape is cropped to what survives and resized again.
 */
function resizeToFill(shape: Bitmap, size: number): Grid | undefined {
  const small = resizeKeepingThinLines(shape, size);
  if (!small) return undefined;
  const { left, top, right, bottom } = findFilledBounds(small);
  const isFull = Math.max(right - left, bottom - top) === size;
  if (isFull) return trimBlankMargins(small);
  const [scaleX, scaleY] = [shape.width / small.width, shape.height / small.height];
  const scaled = [left * scaleX, top * scaleY, right * scaleX, bottom * scaleY].map(Math.round);
  const bounds = { left: scaled[0], top: scaled[1], right: scaled[2], bottom: scaled[3] };
  const refitted = resizeKeepingThinLines(cropBitmap(shape, bounds), size);
  return trimBlankMargins(refitted ?? small);
}
