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
  /** In one ink, swaps what is filled for what is blank. */
  readonly isInverted?: boolean;
}

export interface Sketch {
  readonly picture: Inked;
  /** A small source from which to sketch it again in other ways. */
  readonly copy: Drawn;
}

const NOTHING = fail(
  'I see nothing in that picture to make a puzzle of. Bold shapes on a plain background work best.',
);

/** The source as a small grid in a few inks. It may not yet be a fair puzzle. */
export async function sketch({
  source,
  size,
  colours = 1,
  isInverted,
}: CreateOptions): Promise<Result<Sketch>> {
  const isDrawn = typeof source === 'string' || !isPicture(source);
  const decoded = isDrawn ? pixelsOfDrawing(source) : await decodePixels(source);
  if (!decoded.ok) return decoded;
  const art = isDrawn ? decoded.value : asPixelArt(decoded.value);
  const { grid: fine, ...palette } = inked(art ?? decoded.value, colours, art !== undefined);
  const whole = art || colours > 1 ? fine : separated(decoded.value, fine);
  if (inkShare(whole) === 0) return NOTHING;

  // Stretching pixel art by less than double would only distort it.
  const side = Math.max(whole.width, whole.height);
  const isKept = art && (size === undefined || (side <= size && size < 2 * side));
  const wanted = size ?? MAKER_SIZES.usual;
  const small = isKept ? whole : art ? reduced(whole, wanted) : framed(cropped(whole), wanted);
  const grid =
    small && isInverted && colours === 1
      ? { ...small, cells: small.cells.map((value) => 1 - value) }
      : small;
  if (!grid || inkShare(grid) === 0) return NOTHING;
  return ok({
    picture: { ...palette, grid },
    copy: isDrawn ? source : await smallCopy(decoded.value),
  });
}

const inkShare = ({ cells }: Grid): number =>
  cells.filter((value) => value !== BLANK).length / cells.length;

/** Above this, the subject is to be had by brightness, which also keeps its finer details. */
const AGREEMENT = 0.6;

/** The two tones of a drawing, or else the subject of a photograph. */
function separated(pixels: Pixels, tones: Grid): Grid {
  const subject = !pixels.rgb.includes(CLEAR) && !isOnPaper(pixels) && subjectOf(pixels);
  if (!subject) return tones;
  const { cells } = resampled(tones, Math.max(subject.width, subject.height));
  const either = cells.flatMap((value, cell) =>
    value || subject.cells[cell] ? +(value === subject.cells[cell]) : [],
  );
  return mean(either) > AGREEMENT ? tones : subject;
}

/** Thin lines cover little of any cell, so the share that counts as ink is lowered until some shows. */
function reduced(shape: Grid, size: number): Grid | undefined {
  for (const share of [0.5, 0.3, 0.15, 0.01]) {
    const small = resampled(shape, size, share);
    if (inkShare(small) >= 0.7 * inkShare(shape)) return small;
  }
  return undefined;
}

/** Specks that do not survive the reducing would leave margins, so what does survive is reduced again. */
function framed(shape: Grid, size: number): Grid | undefined {
  const small = reduced(shape, size);
  if (!small) return undefined;
  const { left, top, right, bottom } = boundsOf(small);
  const isFull = Math.max(right - left, bottom - top) === size;
  if (isFull) return cropped(small);
  const [x, y] = [shape.width / small.width, shape.height / small.height];
  const [a, b, c, d] = [left * x, top * y, right * x, bottom * y].map(Math.round);
  const closer = reduced(cutOut(shape, { left: a, top: b, right: c, bottom: d }), size);
  return cropped(closer ?? small);
}
