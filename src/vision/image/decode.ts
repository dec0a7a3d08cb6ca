import sharp from 'sharp';
import { DAMAGED, shrinkFor } from '../../formats/picture-size.ts';
import { WHITE } from '../../puzzle/colour.ts';
import { ok, type Result } from '../../puzzle/result.ts';
import { View } from './view.ts';

/** A 4K screenshot is read as it is, and a 12-megapixel photo at half its size. */
const MOST_PIXELS = 8_400_000;

// A picture is never asked for twice, and none may linger.
sharp.cache(false);

/**
 * The picture the right way up, with white behind whatever is transparent. Unlike the canvas, sharp
 * shrinks as it decodes, which takes a third of the memory, and it notices a file that is cut
 * short.
 */
export async function viewOf(bytes: Uint8Array): Promise<Result<View>> {
  const shrink = shrinkFor(bytes, MOST_PIXELS);
  if (!shrink.ok) return shrink;
  try {
    const picture = sharp(bytes, { autoOrient: true, failOn: 'truncated' });
    const { autoOrient: upright } = await picture.metadata();
    const { data, info } = await picture
      .resize(Math.ceil(upright.width / shrink.value))
      .flatten({ background: WHITE })
      .toColourspace('srgb')
      .ensureAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true });
    return ok(View.of({ width: info.width, height: info.height, data }));
  } catch {
    return DAMAGED;
  }
}
