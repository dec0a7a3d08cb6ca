import type { Drawn } from '../formats/answer.ts';
import { isPicture } from '../formats/signature.ts';
import { BLANK, type Grid } from '../puzzle/grid.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { pixelsOfDrawing } from './drawing.ts';
import { type Inked, inked } from './inks.ts';
import { asPixelArt, decodePixels } from './pixels.ts';
import { cropped, resampled } from './resample.ts';
import { MAKER_SIZES } from './sizes.ts';

export interface Commission {
  /** A picture's bytes, or a grid drawn as text. */
  readonly source: Drawn;
  readonly size?: number;
  readonly colours?: number;
}

/** The source as a small grid in a few inks. It may not yet be a fair puzzle. */
export async function sketch({ source, size, colours = 1 }: Commission): Promise<Result<Inked>> {
  const isDrawn = typeof source === 'string' || !isPicture(source);
  const decoded = isDrawn ? pixelsOfDrawing(source) : await decodePixels(source);
  if (!decoded.ok) return decoded;
  const art = isDrawn ? decoded.value : asPixelArt(decoded.value);
  const { grid, ...palette } = inked(art ?? decoded.value, colours, art !== undefined);
  const nothing = fail(
    'I see nothing in that picture to make a puzzle of. Bold shapes on a plain background work best.',
  );
  if (inkShare(grid) === 0) return nothing;

  // Stretching pixel art by less than double would only distort it.
  const side = Math.max(grid.width, grid.height);
  if (art && (size === undefined || (side <= size && size < 2 * side))) {
    return ok({ ...palette, grid });
  }
  const shape = art ? grid : cropped(grid);
  // Thin lines cover little of any cell, so the share that counts as ink is lowered until some
  // shows.
  for (const share of [0.5, 0.3, 0.15, 0.01]) {
    const small = resampled(shape, size ?? MAKER_SIZES.usual, share);
    if (inkShare(small) >= 0.7 * inkShare(shape)) return ok({ ...palette, grid: small });
  }
  return nothing;
}

const inkShare = ({ cells }: Grid): number =>
  cells.filter((value) => value !== BLANK).length / cells.length;
