import { findLineSolvableEdits } from '../../src/maker/line-solvable.ts';
import { TRANSPARENT } from '../../src/maker/pixels.ts';
import { resampleGrid, trimBlankMargins } from '../../src/maker/resample.ts';
import { applyMarks, BLANK, type Grid } from '../../src/puzzle/grid.ts';
import type { PixelArt } from '../../src/puzzle/pixel-art.ts';
import { BLACK } from '../../src/puzzle/puzzle.ts';
import { range } from '../../src/util/numbers.ts';
import { getIconSet, rasteriseIcon } from './icon-sets.ts';
import { toMonochrome } from './monochrome.ts';
import { reduceArtwork } from './reduce.ts';

/**
 * A line-solvable puzzle's solution and, for a black-and-white puzzle, the coloured picture shown
 * when it is finished.
 */
export interface IconPuzzle {
  readonly solution: PixelArt;
  readonly art?: PixelArt;
}

const PALETTE_LIMITS = {
  puzzle: { maxColours: 5, minDistance: 0.14 },
  art: { maxColours: 7, minDistance: 0.06 },
};
/**
 * The fraction of cells that may be changed. More may be changed if coloured art will replace the
 * solution.
 */
const MAX_CHANGED_FRACTION = { withoutArt: 0.02, withArt: 0.05 };

/** Returns undefined if the icon does not make a line-solvable puzzle at this size. */
export async function makeIconPuzzle(
  icon: string,
  size: number,
  inColour: boolean,
): Promise<IconPuzzle | undefined> {
  const pixels = await rasteriseIcon(icon);
  if (!getIconSet(icon).hasColour) {
    const shape = trimBlankMargins({
      ...pixels,
      cells: Array.from(pixels.rgb, (rgb) => Number(rgb !== TRANSPARENT)),
    });
    const grid = trimBlankMargins(resampleGrid(shape, size, 0.5));
    const solution = makeLineSolvable({ grid, colours: [BLACK] }, MAX_CHANGED_FRACTION.withoutArt);
    return solution && { solution };
  }
  const art = reduceArtwork(pixels, size, inColour ? PALETTE_LIMITS.puzzle : PALETTE_LIMITS.art);
  if (inColour && art.colours.length < 2) return undefined;
  const solution = inColour
    ? makeLineSolvable(art, MAX_CHANGED_FRACTION.withoutArt)
    : makeLineSolvable({ grid: toMonochrome(art), colours: [BLACK] }, MAX_CHANGED_FRACTION.withArt);
  return solution && { solution, art: inColour ? undefined : art };
}

function makeLineSolvable(picture: PixelArt, maxChangedFraction: number): PixelArt | undefined {
  const { grid, colours } = picture;
  const changes = findLineSolvableEdits(grid, colours, Infinity);
  if (!changes || changes.length > maxChangedFraction * grid.cells.length) return undefined;
  const fixed = applyMarks(grid, changes);
  return colours.every((_, i) => fixed.cells.includes(i + 1))
    ? { ...picture, grid: fixed }
    : undefined;
}

/** Centres the picture in a blank square. */
export function padToSquare(picture: PixelArt, side: number): PixelArt {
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
