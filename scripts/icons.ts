import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createCanvas, Path2D } from '@napi-rs/canvas';
import { difficultyOf } from '../src/coach/difficulty.ts';
import { makeFair } from '../src/maker/fair.ts';
import { cropped, resampled } from '../src/maker/resample.ts';
import { type Grid, marked, puzzleFrom } from '../src/puzzle/grid.ts';
import { BLACK, type Difficulty } from '../src/puzzle/puzzle.ts';

/** The icons are drawn on a 24×24 grid. */
const VIEW = 24;
const PIXELS = 20 * VIEW;
/** More changes than this start to spoil a picture. */
const MOST_CHANGES = 3;

/** An icon of @mdi/svg, finely rasterised and without its margins. */
export function iconNamed(name: string): Grid {
  const svg = readFileSync(
    createRequire(import.meta.url).resolve(`@mdi/svg/svg/${name}.svg`),
    'utf8',
  );
  const context = createCanvas(PIXELS, PIXELS).getContext('2d');
  context.scale(PIXELS / VIEW, PIXELS / VIEW);
  context.fill(new Path2D(/ d="([^"]+)"/.exec(svg)?.[1]));
  const { data } = context.getImageData(0, 0, PIXELS, PIXELS);
  const cells = Array.from({ length: PIXELS * PIXELS }, (_, pixel) =>
    Number(data[4 * pixel + 3] > 127),
  );
  return cropped({ width: PIXELS, height: PIXELS, cells });
}

/** The icon as a fair puzzle of this size, if a few changes can make it one. */
export function iconPuzzle(
  icon: Grid,
  size: number,
): { picture: Grid; difficulty: Difficulty } | undefined {
  const rough = cropped(resampled(icon, size, 0.45));
  const changes = makeFair(rough, [BLACK], Infinity);
  if (!changes || changes.length > MOST_CHANGES) return undefined;
  const picture = cropped(marked(rough, changes));
  if (Math.max(picture.width, picture.height) !== size) return undefined;
  return { picture, difficulty: difficultyOf(puzzleFrom(picture)) };
}
