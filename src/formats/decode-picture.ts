import sharp, { type Sharp } from 'sharp';
import { msg } from '../i18n/message.ts';
import { LIMITS } from '../puzzle/limits.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { formatMegabytes } from '../util/text.ts';

/** Four bytes for each pixel, row by row: red, green, blue and alpha. */
interface RgbaImage {
  readonly width: number;
  readonly height: number;
  readonly data: Buffer;
}

interface DecodeOptions {
  /** A larger picture is shrunk by a whole factor to about this many pixels. */
  readonly maxPixels: number;
  /** How to shrink it. By default, pixels are blended. */
  readonly kernel?: 'nearest';
  /** The colour to put behind whatever is transparent. By default, transparency is kept. */
  readonly background?: string;
}

/** No screenshot or ordinary photo is wider than this. */
const MAX_BLENDED_WIDTH = 20_000;

// No picture is decoded twice, so sharp's cache would only waste memory.
sharp.cache(false);

/**
 * Decodes a picture, or the first frame of an animation, the right way up. Unlike the canvas, sharp
 * shrinks as it decodes, which takes a third of the memory, and it notices a file that is cut short.
 */
export async function decodePicture(
  bytes: Uint8Array,
  { maxPixels, kernel, background }: DecodeOptions,
): Promise<Result<RgbaImage>> {
  if (bytes.length > LIMITS.pictureBytes) {
    return fail(
      // Translators: {limit} is such as “10 MB”.
      msg('That picture is larger than the limit of {limit}.', {
        limit: formatMegabytes(LIMITS.pictureBytes),
      }),
    );
  }
  const open = (limitInputPixels: number | false): Sharp =>
    sharp(bytes, { autoOrient: true, failOn: 'truncated', limitInputPixels });
  try {
    // A file can state one size and hold another, so only the decoder's own figure is trusted.
    // This decodes no pixels, and has no limit so that the refusal can give the size.
    const { autoOrient, orientation = 1 } = await open(false).metadata();
    const { width, height } = autoOrient;
    if (width * height > LIMITS.picturePixels) {
      return fail(
        msg('That picture is {width}×{height} pixels. The limit is {limit} megapixels.', {
          width,
          height,
          limit: LIMITS.picturePixels / 1e6,
        }),
      );
    }
    if (Math.max(width, height) > LIMITS.pictureSide) {
      return fail(
        msg(
          'That picture is {width}×{height} pixels. The limit is {limit, number} pixels on each side.',
          { width, height, limit: LIMITS.pictureSide },
        ),
      );
    }
    const shrinkFactor = Math.ceil(Math.sqrt((width * height) / maxPixels));
    const picture = open(LIMITS.picturePixels);
    // Blending holds hundreds of rows more than the decoder does, which is most of a wide strip.
    // Interpolation halves it with few rows, unless it has to be turned first.
    const isWideStrip = width > MAX_BLENDED_WIDTH && orientation === 1;
    const shrunk =
      isWideStrip && shrinkFactor === 2 && !kernel
        ? picture.affine([0.5, 0, 0, 0.5], {
            interpolator: 'bilinear',
            idx: -0.5,
            idy: -0.5,
            background,
          })
        : picture.resize(Math.ceil(width / shrinkFactor), null, { kernel });
    const { data, info } = await shrunk
      .flatten(background ? { background } : false)
      .toColourspace('srgb')
      .ensureAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true });
    return ok({ width: info.width, height: info.height, data });
  } catch {
    return fail(msg('I cannot read that picture: it is damaged or cut short.'));
  }
}
