/** Generates seeded random pictures to use as puzzles. */

import { NAMED_COLOURS } from '../src/formats/palette.ts';
import type { Grid } from '../src/puzzle/grid.ts';
import { BLACK, type Colour } from '../src/puzzle/puzzle.ts';
import { createSeededRandom } from '../src/util/random.ts';

/**
 * A line drawing of rings, discs and wandering strokes, one to three cells thick. Like hand-made
 * pictures and unlike noise, it has long thin shapes, from which line logic can deduce little.
 */
export function generateDrawing(width: number, height: number, seed: number, density = 0.3): Grid {
  const random = createSeededRandom(seed);
  const randomBetween = (low: number, high: number): number => low + (high - low) * random();
  const cells = Array<number>(width * height).fill(0);
  const fillDisc = (cx: number, cy: number, radius: number): void => {
    for (let y = Math.max(0, Math.ceil(cy - radius)); y <= Math.min(height - 1, cy + radius); y++) {
      for (
        let x = Math.max(0, Math.ceil(cx - radius));
        x <= Math.min(width - 1, cx + radius);
        x++
      ) {
        if (Math.hypot(x - cx, y - cy) <= radius) cells[y * width + x] = 1;
      }
    }
  };

  const side = Math.min(width, height);
  while (cells.filter(Boolean).length < density * cells.length) {
    let [x, y, heading] = [
      randomBetween(0, width),
      randomBetween(0, height),
      randomBetween(0, 2 * Math.PI),
    ];
    if (random() < 0.15) {
      fillDisc(x, y, randomBetween(2, side / 9));
      continue;
    }
    const radius = randomBetween(0.7, 1.5);
    const isRing = random() < 0.4;
    let turn = isRing ? 0.5 / randomBetween(3, side / 4) : 0;
    for (
      let steps = isRing ? (2 * Math.PI) / turn : randomBetween(side, 3 * side);
      steps > 0;
      steps--
    ) {
      fillDisc(x, y, radius);
      if (!isRing) turn = 0.9 * turn + randomBetween(-0.03, 0.03);
      heading += turn;
      x += Math.cos(heading) / 2;
      y += Math.sin(heading) / 2;
    }
  }
  return { width, height, cells };
}

/** Fills each cell with probability `density`, in a random colour. */
export function generateNoise(
  width: number,
  height: number,
  density: number,
  seed: number,
  colours = 1,
): Grid {
  const random = createSeededRandom(seed);
  const cell = (): number => (random() < density ? 1 + Math.floor(random() * colours) : 0);
  return { width, height, cells: Array.from({ length: width * height }, cell) };
}

/** A palette of this many colours. */
export const createPalette = (count: number): Colour[] =>
  count === 1
    ? [BLACK]
    : NAMED_COLOURS.slice(1, count + 1).map(({ letter, rgb }) => ({ letter, rgb }));
