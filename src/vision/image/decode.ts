import { decodePicture } from '../../formats/decode-picture.ts';
import { WHITE } from '../../util/colour.ts';
import { ok, type Result } from '../../util/result.ts';
import { ImageView } from './view.ts';

/** A 4K screenshot is read as it is, and a 12-megapixel photo at half its size. */
const MAX_PIXELS = 8_400_000;

/** Decodes a picture, turned as its metadata says, with white behind whatever is transparent. */
export async function decodeImageView(bytes: Uint8Array): Promise<Result<ImageView>> {
  const image = await decodePicture(bytes, { maxPixels: MAX_PIXELS, background: WHITE });
  return image.ok ? ok(ImageView.fromBitmap(image.value)) : image;
}
