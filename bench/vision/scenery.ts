import { createCanvas } from '@napi-rs/canvas';
import { createSeededRandom } from '../../src/util/random.ts';

const SIZE = { width: 4000, height: 3000 };
const SHAPES = 6000;
const RADIUS_PX = { min: 12, max: 900 };

/**
 * A 12 MP JPEG with no puzzle in it. It is a "dead leaves" picture, whose overlapping shapes of every
 * size have much the same statistics as a photo of a real scene. One shape in five is a rectangle.
 */
export function generateScenery(seed: number): Uint8Array {
  const random = createSeededRandom(seed);
  const canvas = createCanvas(SIZE.width, SIZE.height);
  const context = canvas.getContext('2d');
  const hue = 360 * random();
  for (let i = 0; i < SHAPES; i++) {
    const radius = Math.min(
      RADIUS_PX.max,
      RADIUS_PX.min * Math.sqrt(SHAPES / (i + 1)) * (1 + 3 * random()),
    );
    const [x, y] = [SIZE.width * random(), SIZE.height * random()];
    context.fillStyle = `hsl(${Math.round(hue + 90 * random()) % 360}, 40%, ${Math.round(15 + 70 * random())}%)`;
    context.beginPath();
    if (i % 5 === 0) context.rect(x, y, 2 * radius, 2 * radius * random());
    else
      context.ellipse(
        x,
        y,
        radius,
        radius * (0.3 + 0.7 * random()),
        Math.PI * random(),
        0,
        2 * Math.PI,
      );
    context.fill();
  }
  return canvas.toBuffer('image/jpeg', 85);
}
