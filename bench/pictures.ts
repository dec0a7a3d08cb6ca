import { NAMED_COLOURS } from '../src/formats/palette.ts';
import type { Grid } from '../src/puzzle/grid.ts';
import { BLACK, type Colour } from '../src/puzzle/puzzle.ts';
import { seededRandom } from '../src/util/random.ts';

/**
 * A line drawing: rings, discs and wandering strokes, one to three cells thick. Like hand-made
 * pictures and unlike noise, it has long thin shapes, on which line logic gets little grip.
 */
export function drawing(width: number, height: number, seed: number, cover = 0.3): Grid {
  const random = seededRandom(seed);
  const between = (low: number, high: number): number => low + (high - low) * random();
  const cells = Array<number>(width * height).fill(0);
  const dab = (cx: number, cy: number, radius: number): void => {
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
  while (cells.filter(Boolean).length < cover * cells.length) {
    let [x, y, heading] = [between(0, width), between(0, height), between(0, 2 * Math.PI)];
    if (random() < 0.15) {
      dab(x, y, between(2, side / 9));
      continue;
    }
    const radius = between(0.7, 1.5);
    const isRing = random() < 0.4;
    let turn = isRing ? 0.5 / between(3, side / 4) : 0;
    for (let steps = isRing ? (2 * Math.PI) / turn : between(side, 3 * side); steps > 0; steps--) {
      dab(x, y, radius);
      if (!isRing) turn = 0.9 * turn + between(-0.03, 0.03);
      heading += turn;
      x += Math.cos(heading) / 2;
      y += Math.sin(heading) / 2;
    }
  }
  return { width, height, cells };
}

/** Each cell filled by chance, in any of the colours. */
export function noise(
  width: number,
  height: number,
  density: number,
  seed: number,
  colours = 1,
): Grid {
  const random = seededRandom(seed);
  const cell = (): number => (random() < density ? 1 + Math.floor(random() * colours) : 0);
  return { width, height, cells: Array.from({ length: width * height }, cell) };
}

/** A palette of this many colours. */
export const inks = (count: number): Colour[] =>
  count === 1
    ? [BLACK]
    : NAMED_COLOURS.slice(1, count + 1).map(({ letter, rgb }) => ({ letter, rgb }));
