import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { decodePicture } from '../../src/formats/decode-picture.ts';
import { errorOf, must } from '../support/puzzles.ts';

const plain = (side, background = 'red') =>
  sharp({ create: { width: side, height: side, channels: 3, background } });
const decode = (bytes) => decodePicture(bytes, { maxPixels: 10_000 });
const TOO_LARGE = 'That picture is 7000×7000 pixels. The limit is 25 megapixels.';

/** A GIF that states 100×100, and whose last frame is of this size. */
function withFrameSize(gif, side) {
  const frame = gif.lastIndexOf(Buffer.from([0x2c, 0, 0, 0, 0, 100, 0, 100, 0]));
  gif.writeUInt16LE(side, frame + 5);
  gif.writeUInt16LE(side, frame + 7);
  return gif;
}

test('a GIF is judged by its frame, not by the size that it states', async () => {
  const gif = withFrameSize(await plain(100).gif().toBuffer(), 7000);
  expect(errorOf(await decode(gif))).toBe(TOO_LARGE);
});

test('a GIF within the limit is shrunk by its true size', async () => {
  const gif = await plain(400).gif().toBuffer();
  gif.writeUInt16LE(100, 6);
  gif.writeUInt16LE(100, 8);
  expect(must(await decode(gif))).toMatchObject({ width: 100, height: 100 });
});

test('only the first frame of an animation is decoded, whatever follows it', async () => {
  const frames = await Promise.all(['red', 'blue'].map((ink) => plain(100, ink).png().toBuffer()));
  const gif = await sharp(frames, { join: { animated: true } })
    .gif()
    .toBuffer();
  const { width, height, data } = must(await decode(withFrameSize(gif, 7000)));
  expect([width, height, ...data.subarray(0, 4)]).toEqual([100, 100, 255, 0, 0, 255]);
});

test('a JPEG is judged by its real frame header, not by one inside a comment', async () => {
  const jpeg = await plain(100).jpeg().toBuffer();
  const at = jpeg.indexOf(Buffer.from([0xff, 0xc0]));
  const decoy = Buffer.from(jpeg.subarray(at, at + 10));
  jpeg.writeUInt16BE(7000, at + 5);
  jpeg.writeUInt16BE(7000, at + 7);
  // A restart marker has no length. A reader that expects one lands inside the comment.
  const markers = Buffer.from([0xff, 0xd8, 0xff, 0xd0, 0, 14, 0xff, 0xfe, 0, 20]);
  const file = Buffer.concat([markers, Buffer.alloc(8), decoy, jpeg.subarray(2)]);
  expect(errorOf(await decode(file))).toBe(TOO_LARGE);
});

test('a PNG that holds more than it states is damaged', async () => {
  const png = await plain(400).png().toBuffer();
  png.writeUInt32BE(100, 16);
  png.writeUInt32BE(100, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  expect(errorOf(await decode(png))).toContain('damaged');
});

test('so is a WebP whose frame is larger than its canvas', async () => {
  const webp = await plain(400).withMetadata().webp().toBuffer();
  const canvas = webp.indexOf('VP8X') + 12;
  webp.writeUIntLE(99, canvas, 3);
  webp.writeUIntLE(99, canvas + 3, 3);
  expect(errorOf(await decode(webp))).toContain('damaged');
});

const strip = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: 'red' } })
    .png()
    .toBuffer();

test.each([
  [65_536, 2],
  [2, 65_536],
  [9_000_000, 2],
])('%i×%i is refused from its header, for its side', async (width, height) => {
  const png = await strip(1, 1);
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  expect(errorOf(await decode(png))).toBe(
    `That picture is ${width}×${height} pixels. The limit is 65,535 pixels on each side.`,
  );
});

test.each([
  [65_535, 2],
  [2, 65_535],
])('%i×%i is accepted', async (width, height) => {
  const decoded = await decodePicture(await strip(width, height), { maxPixels: 1e6 });
  expect(must(decoded)).toMatchObject({ width, height });
});

test('a wide strip is halved by blending each four pixels, right up to its edges', async () => {
  const raw = { width: 30_000, height: 8, channels: 1 };
  const greys = new Uint8Array(raw.width * raw.height).map(
    (_, i) => 100 * (i % 2) + 40 * (Math.floor(i / raw.width) % 2),
  );
  const png = await sharp(greys, { raw }).png().toBuffer();
  const { width, height, data } = must(
    await decodePicture(png, { maxPixels: 100_000, background: 'white' }),
  );
  expect([width, height]).toEqual([15_000, 4]);
  expect(new Set(data)).toEqual(new Set([70, 255]));
});
