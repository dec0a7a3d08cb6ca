import { imageSize } from 'image-size';
import { LIMITS, megabytes } from '../puzzle/limits.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';

export const DAMAGED = fail('I cannot read that picture: it is damaged or cut short.');

/**
 * The whole factor that shrinks a picture to at most `mostPixels`. It comes from the header, so
 * that a picture over the limits is refused before anything is decoded.
 */
export function shrinkFor(bytes: Uint8Array, mostPixels: number): Result<number> {
  if (bytes.length > LIMITS.pictureBytes) {
    return fail(`That picture is larger than the limit of ${megabytes(LIMITS.pictureBytes)}.`);
  }
  try {
    const { width, height } = imageSize(bytes);
    return width * height > LIMITS.picturePixels
      ? fail(
          `That picture is ${width}×${height} pixels. The limit is ${LIMITS.picturePixels / 1e6} megapixels.`,
        )
      : ok(Math.max(1, Math.ceil(Math.sqrt((width * height) / mostPixels))));
  } catch {
    return DAMAGED;
  }
}
