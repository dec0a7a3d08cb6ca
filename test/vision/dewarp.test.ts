import { expect, test } from 'vitest';
import { deskewPhoto } from '../../src/vision/dewarp/dewarp.ts';
import { ImageView } from '../../src/vision/image/view.ts';

/** A chequerboard that is turned by 30°. */
function tiltedBoard(width, height) {
  const [cos, sin] = [Math.cos(Math.PI / 6), Math.sin(Math.PI / 6)];
  const pixels = new Int32Array(width * height).map((_, i) => {
    const [x, y] = [(i % width) / 40, Math.floor(i / width) / 40];
    return (Math.floor(cos * x + sin * y) + Math.floor(cos * y - sin * x)) % 2 ? 0xffffff : 0;
  });
  return ImageView.fromBitmap({ width, height, data: new Uint8Array(pixels.buffer) });
}

test('a tilted photo is rotated', () => {
  expect(deskewPhoto(tiltedBoard(800, 200)).height).toBeGreaterThan(500);
});

test('a long strip is not, as its bounds would be mostly empty', () => {
  expect(deskewPhoto(tiltedBoard(2000, 100))).toMatchObject({ width: 2000, height: 100 });
});
