import { createCanvas, loadImage } from '@napi-rs/canvas';
import { DAMAGED, shrinkFor } from '../formats/picture-size.ts';
import { ok, type Result } from '../puzzle/result.ts';

/** A decoded picture: 0xRRGGBB for each pixel, or `CLEAR`. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly rgb: Int32Array;
}

export const CLEAR = -1;

/** Enough for the largest puzzle, and for enlarged pixel art to keep its exact blocks. */
const MOST_WORKED = 4_200_000;

export async function decodePixels(bytes: Uint8Array): Promise<Result<Pixels>> {
  const shrink = shrinkFor(bytes, MOST_WORKED);
  if (!shrink.ok) return shrink;
  try {
    const image = await loadImage(Buffer.from(bytes));
    const [width, height] = [image.width, image.height].map((side) =>
      Math.ceil(side / shrink.value),
    );
    const context = createCanvas(width, height).getContext('2d');
    context.drawImage(image, 0, 0, width, height);
    const { data } = context.getImageData(0, 0, width, height);
    const rgb = new Int32Array(width * height).map((_, i) =>
      data[4 * i + 3] < 128
        ? CLEAR
        : (data[4 * i] << 16) | (data[4 * i + 1] << 8) | data[4 * i + 2],
    );
    return ok({ width, height, rgb });
  } catch {
    return DAMAGED;
  }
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
