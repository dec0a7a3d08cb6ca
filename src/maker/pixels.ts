import sharp from 'sharp';
import { decodePicture } from '../formats/decode-picture.ts';
import { ok, type Result } from '../util/result.ts';

/** A decoded picture: 0xRRGGBB for each pixel, or `TRANSPARENT`. */
export interface PixelImage {
  readonly width: number;
  readonly height: number;
  readonly rgb: Int32Array;
}

export const TRANSPARENT = -1;

/** Enough for the largest puzzle, and for enlarged pixel art to keep its exact blocks. */
const MAX_PIXELS = 2_600_000;

/**
 * The longer side of the stored copy of a picture. Pixel art is stored at 4 pixels a cell instead.
 */
export const COPY_SIDE_PX = 256;

/**
 * Decodes a picture, turning it upright and shrinking it if it is large. Fails if the file is
 * truncated.
 */
export async function decodePixels(bytes: Uint8Array): Promise<Result<PixelImage>> {
  const image = await decodePicture(bytes, { maxPixels: MAX_PIXELS, kernel: 'nearest' });
  if (!image.ok) return image;
  const { width, height, data } = image.value;
  // Each pixel is converted in place, which saves a copy of the picture.
  const rgb = new Int32Array(data.buffer, data.byteOffset, width * height);
  for (let i = 0; i < rgb.length; i++) {
    rgb[i] = data[4 * i + 3] < 128 ? TRANSPARENT : data.readUIntBE(4 * i, 3);
  }
  return ok({ width, height, rgb });
}

/** Encodes a small copy of the picture, from which much the same puzzles can be made again. */
export function encodeSmallCopy(pixels: PixelImage): Promise<Uint8Array> {
  const art = detectPixelArt(pixels);
  const { width, height, rgb } = art ?? pixels;
  const data = Buffer.alloc(4 * rgb.length);
  rgb.forEach((colour, i) => {
    if (colour !== TRANSPARENT) data.writeUInt32BE(colour * 256 + 255, 4 * i);
  });
  const picture = sharp(data, { raw: { width, height, channels: 4 } });
  const resized = art
    ? picture.resize(4 * width, null, { kernel: 'nearest' })
    : picture.resize(COPY_SIDE_PX, COPY_SIDE_PX, { fit: 'inside', withoutEnlargement: true });
  return resized.webp({ lossless: true, effort: 1 }).toBuffer();
}

/** Draws a square SVG that has only a `viewBox` as a PNG. It must not come from a user. */
export function rasteriseSvg(svg: string): Promise<Uint8Array> {
  return sharp(Buffer.from(svg)).resize(COPY_SIDE_PX, COPY_SIDE_PX).png().toBuffer();
}

/**
 * If the picture is made of equal squares in few colours, returns it at one pixel for each square.
 */
export function detectPixelArt({ width, height, rgb }: PixelImage): PixelImage | undefined {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  let scale = gcd(width, height);
  for (let i = 0; i < rgb.length && scale > 1; i++) {
    const [x, y] = [i % width, Math.floor(i / width)];
    if (x > 0 && rgb[i] !== rgb[i - 1]) scale = gcd(scale, x);
    if (y > 0 && rgb[i] !== rgb[i - width]) scale = gcd(scale, y);
  }
  // A tiny picture counts as pixel art as it is. A larger one counts only if it was scaled up.
  const [columns, rows] = [width / scale, height / scale];
  if (Math.max(columns, rows) > (scale > 2 ? 100 : 64)) return undefined;
  const cells = new Int32Array(columns * rows).map(
    (_, i) => rgb[Math.floor(i / columns) * scale * width + (i % columns) * scale],
  );
  return Math.max(columns, rows) <= 32 || new Set(cells).size <= 32
    ? { width: columns, height: rows, rgb: cells }
    : undefined;
}
