import { type Canvas, createCanvas, loadImage } from '@napi-rs/canvas';
import { range } from '../../src/util/numbers.ts';
import { ImageView, type ImageWarp, type RgbaBitmap } from '../../src/vision/image/view.ts';
import type { RandomSampler } from './random-sampler.ts';
import type { ScreenshotStyle } from './style.ts';

/** Simulates what degrades a picture on its way to the bot: a camera, and JPEG compression. */

export function toBitmap(canvas: Canvas): RgbaBitmap {
  const { width, height, data } = canvas
    .getContext('2d')
    .getImageData(0, 0, canvas.width, canvas.height);
  return { width, height, data };
}

/** The picture as a camera sees it through this warp: blurred, unevenly lit and noisy. */
export function simulatePhoto(
  random: RandomSampler,
  { cell, text }: ScreenshotStyle,
  source: Canvas,
  warp: ImageWarp,
  width: number,
  height: number,
): Canvas {
  const blurred = createCanvas(source.width, source.height);
  const context = blurred.getContext('2d');
  const size = cell.height * text.height;
  context.drawImage(source, 0, 0);
  context.filter = `blur(${size * random.uniform(0.015, 0.085)}px)`;
  context.drawImage(source, 0, 0);
  // A shaking hand leaves a second image.
  context.globalAlpha = random.chance(0.35) ? 0.45 : 0;
  context.drawImage(source, size * random.uniform(-0.1, 0.1), size * random.uniform(-0.1, 0.1));
  const view = ImageView.fromBitmap(toBitmap(blurred)).withWarp(warp, width, height);
  const { rgb } = view.render(view.bounds, 1);

  const wave = (length: number, depth: number): ((x: number, y: number) => number) => {
    const [angle, phase] = [random.uniform(0, Math.PI), random.uniform(0, 7)];
    const [dx, dy] = [Math.cos(angle) / length, Math.sin(angle) / length];
    return (x, y) => 1 - depth * (1 + Math.sin(phase + x * dx + y * dy));
  };
  const shadow = wave(width * random.uniform(0.15, 0.6), random.uniform(0.03, 0.2));
  const moire = wave(random.logUniform(0.5, 4), random.chance(0.4) ? random.uniform(0, 0.06) : 0);
  const tint = range(3).map(() => random.uniform(0.7, 0.85));
  const [haze, noise] = [random.uniform(0, 45), random.uniform(2, 16)];
  const fibre = { side: random.integer(2, 5), depth: random.uniform(0, 14) };
  const fibres = range(4099).map(() => fibre.depth * (random.next() - 0.5));

  const photo = createCanvas(width, height);
  const pixels = photo.getContext('2d').createImageData(width, height);
  const { data } = pixels;
  for (let i = 0; i < width * height; i++) {
    const [x, y] = [i % width, Math.floor(i / width)];
    const light = shadow(x, y) * moire(x, y);
    const speck =
      fibres[(Math.floor(x / fibre.side) + 131 * Math.floor(y / fibre.side)) % fibres.length];
    const grain = haze + speck + noise * (random.next() - 0.5);
    for (let c = 0; c < 3; c++) data[4 * i + c] = rgb[3 * i + c] * light * tint[c] + grain;
    data[4 * i + 3] = 255;
  }
  photo.getContext('2d').putImageData(pixels, 0, 0);
  return photo;
}

/** A camera held askew over a slightly curved page, with all of the page in view. */
export function generateCameraWarp(random: RandomSampler, { width, height }: Canvas): ImageWarp {
  const [angle, tiltX, tiltY] = [0.12, 0.15, 0.15].map((max) => random.uniform(-max, max));
  const curl = random.chance(0.4) ? random.uniform(-0.05, 0.05) : 0;
  const side = Math.max(width, height);
  return (atX, atY) => {
    const [x, y] = [(atX - 0.65 * width) / side, (atY - 0.65 * height) / side];
    const depth = side / (1 + tiltX * x + tiltY * y);
    return {
      x: width / 2 + depth * (x * Math.cos(angle) - y * Math.sin(angle)),
      y: height / 2 + depth * (x * Math.sin(angle) + y * Math.cos(angle) + curl * x * x),
    };
  };
}

/** A file's bytes: a PNG, or a JPEG with some loss. */
export const encodeCanvas = (
  random: RandomSampler,
  canvas: Canvas,
  isLossy: boolean,
): Uint8Array =>
  isLossy ? canvas.toBuffer('image/jpeg', random.integer(45, 92)) : canvas.toBuffer('image/png');

export async function decodeToCanvas(bytes: Uint8Array): Promise<Canvas> {
  const image = await loadImage(Buffer.from(bytes));
  const canvas = createCanvas(image.width, image.height);
  canvas.getContext('2d').drawImage(image, 0, 0);
  return canvas;
}
