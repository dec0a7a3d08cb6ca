import sharp from 'sharp';
import { decodePicture } from '../formats/picture.ts';
import { ok, type Result } from '../util/result.ts';

/** A decoded picture: 0xRRGGBB for each pixel, or `CLEAR`. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly rgb: Int32Array;
}

export const CLEAR = -1;

/** Enough for the largest puzzle, and for enlarged pixel art to keep its exact blocks. */
const MAX_PIXELS = 2_600_000;

/** The longer side of the copy that is kept of a picture. Pixel art is kept at 4 pixels a cell. */
const KEPT_SIDE = 256;

/** The picture the right way up. It is shrunk as it is decoded, and refused if it is cut short. */
export async function decodePixels(bytes: Uint8Array): Promise<Result<Pixels>> {
  const image = await decodePicture(bytes, { maxPixels: MAX_PIXELS, kernel: 'nearest' });
  if (!image.ok) return image;
  const { width, height, data } = image.value;
  const rgb = new Int32Array(width * height).map((_, i) =>
    data[4 * i + 3] < 128 ? CLEAR : data.readUIntBE(4 * i, 3),
  );
  return ok({ width, height, rgb });
}

/** A small picture from which much the same puzzles can be made again. */
export function smallCopy(pixels: Pixels): Promise<Uint8Array> {
  const art = asPixelArt(pixels);
  const { width, height, rgb } = art ?? pixels;
  const data = Buffer.alloc(4 * rgb.length);
  rgb.forEach((colour, i) => {
    if (colour !== CLEAR) data.writeUInt32BE(colour * 256 + 255, 4 * i);
  });
  const picture = sharp(data, { raw: { width, height, channels: 4 } });
  const resized = art
    ? picture.resize(4 * width, null, { kernel: 'nearest' })
    : picture.resize(KEPT_SIDE, KEPT_SIDE, { fit: 'inside', withoutEnlargement: true });
  return resized.webp({ lossless: true, effort: 1 }).toBuffer();
}

/** The picture at one pixel to a cell, if it is made of equal square blocks in few colours. */
export function asPixelArt({ width, height, rgb }: Pixels): Pixels | undefined {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  let block = gcd(width, height);
  for (let i = 0; i < rgb.length && block > 1; i++) {
    const [x, y] = [i % width, Math.floor(i / width)];
    if (x > 0 && rgb[i] !== rgb[i - 1]) block = gcd(block, x);
    if (y > 0 && rgb[i] !== rgb[i - width]) block = gcd(block, y);
  }
  // A tiny picture is pixel art as it stands; a larger one only if it was enlarged.
  const [across, down] = [width / block, height / block];
  if (Math.max(across, down) > (block > 2 ? 100 : 64)) return undefined;
  const cells = new Int32Array(across * down).map(
    (_, i) => rgb[Math.floor(i / across) * block * width + (i % across) * block],
  );
  return Math.max(across, down) <= 32 || new Set(cells).size <= 32
    ? { width: across, height: down, rgb: cells }
    : undefined;
}
