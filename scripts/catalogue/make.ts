import { makeFair } from '../../src/maker/fair.ts';
import { CLEAR } from '../../src/maker/pixels.ts';
import { cropped, resampled } from '../../src/maker/resample.ts';
import { BLANK, type Grid, marked } from '../../src/puzzle/grid.ts';
import type { Inked } from '../../src/puzzle/inked.ts';
import { BLACK } from '../../src/puzzle/puzzle.ts';
import { range } from '../../src/util/numbers.ts';
import { monochrome } from './monochrome.ts';
import { reduce } from './reduce.ts';
import { rasterise, setOf } from './sources.ts';

/**
 * A line-solvable puzzle's solution and, for a black-and-white puzzle, the coloured picture shown
 * when it is finished.
 */
export interface Made {
  readonly solution: Inked;
  readonly art?: Inked;
}

const PALETTE_LIMITS = { puzzle: { most: 5, distinct: 0.14 }, art: { most: 7, distinct: 0.06 } };
/**
 * The fraction of cells that may be changed. More may be changed if coloured art will replace the
 * solution.
 */
const MAX_CHANGED_FRACTION = { withoutArt: 0.02, withArt: 0.05 };

/** Returns undefined if the icon does not make a line-solvable puzzle at this size. */
export async function make(
  icon: string,
  size: number,
  inColour: boolean,
): Promise<Made | undefined> {
  const pixels = await rasterise(icon);
  if (!setOf(icon).hasColour) {
    const shape = cropped({
      ...pixels,
      cells: Array.from(pixels.rgb, (rgb) => Number(rgb !== CLEAR)),
    });
    const grid = cropped(resampled(shape, size, 0.5));
    const solution = makeLineSolvable({ grid, colours: [BLACK] }, MAX_CHANGED_FRACTION.withoutArt);
    return solution && { solution };
  }
  const art = reduce(pixels, size, inColour ? PALETTE_LIMITS.puzzle : PALETTE_LIMITS.art);
  if (inColour && art.colours.length < 2) return undefined;
  const solution = inColour
    ? makeLineSolvable(art, MAX_CHANGED_FRACTION.withoutArt)
    : makeLineSolvable({ grid: monochrome(art), colours: [BLACK] }, MAX_CHANGED_FRACTION.withArt);
  return solution && { solution, art: inColour ? undefined : art };
}

function makeLineSolvable(picture: Inked, maxChangedFraction: number): Inked | undefined {
  const { grid, colours } = picture;
  const changes = makeFair(grid, colours, Infinity);
  if (!changes || changes.length > maxChangedFraction * grid.cells.length) return undefined;
  const fixed = marked(grid, changes);
  return colours.every((_, i) => fixed.cells.includes(i + 1))
    ? { ...picture, grid: fixed }
    : undefined;
}

/** Centres the picture in a blank square. */
export function squared(picture: Inked, side: number): Inked {
  const { width, height, cells } = picture.grid;
  const [left, top] = [(side - width) >> 1, (side - height) >> 1];
  const grid: Grid = {
    width: side,
    height: side,
    cells: range(side * side).map((cell) => {
      const [x, y] = [(cell % side) - left, Math.floor(cell / side) - top];
      return x < 0 || y < 0 || x >= width || y >= height ? BLANK : cells[y * width + x];
    }),
  };
  return { ...picture, grid };
}
