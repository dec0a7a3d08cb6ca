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

/** A fair puzzle's solution, and the coloured picture that a black-and-white one ends in. */
export interface Made {
  readonly solution: Inked;
  readonly art?: Inked;
}

const PALETTES = { puzzle: { most: 5, distinct: 0.14 }, art: { most: 7, distinct: 0.06 } };
/** The share of cells that may be changed. More is allowed where the art will cover them. */
const MOST_CHANGED = { bare: 0.02, covered: 0.05 };

/** Nothing, if the icon makes no fair puzzle of this size. */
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
    const solution = fair({ grid, colours: [BLACK] }, MOST_CHANGED.bare);
    return solution && { solution };
  }
  const art = reduce(pixels, size, inColour ? PALETTES.puzzle : PALETTES.art);
  if (inColour && art.colours.length < 2) return undefined;
  const solution = inColour
    ? fair(art, MOST_CHANGED.bare)
    : fair({ grid: monochrome(art), colours: [BLACK] }, MOST_CHANGED.covered);
  return solution && { solution, art: inColour ? undefined : art };
}

function fair(picture: Inked, mostChanged: number): Inked | undefined {
  const { grid, colours } = picture;
  const changes = makeFair(grid, colours, Infinity);
  if (!changes || changes.length > mostChanged * grid.cells.length) return undefined;
  const fixed = marked(grid, changes);
  return colours.every((_, i) => fixed.cells.includes(i + 1))
    ? { ...picture, grid: fixed }
    : undefined;
}

/** The picture in the middle of a square. */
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
