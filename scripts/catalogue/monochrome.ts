import { colourDistance, luminanceOf } from '../../src/puzzle/colour.ts';
import { BLANK, type Grid } from '../../src/puzzle/grid.ts';
import type { Inked } from '../../src/puzzle/inked.ts';
import { maxBy, mean, range } from '../../src/util/numbers.ts';

/** The share of cells that a good puzzle fills. */
const DENSITY = 0.56;

/**
 * A coloured picture in black and white. Its outline is always filled. Inside, some inks are left
 * blank: those that keep the most of its edges, at a good density, and the light before the dark.
 */
export function monochrome({ grid, colours }: Inked): Grid {
  const { width, height, cells } = grid;
  const at = (x: number, y: number): number =>
    x < 0 || y < 0 || x >= width || y >= height ? BLANK : cells[y * width + x];
  const isOutline = cells.map((_, cell) => {
    const [x, y] = [cell % width, Math.floor(cell / width)];
    return [at(x - 1, y), at(x + 1, y), at(x, y - 1), at(x, y + 1)].includes(BLANK);
  });
  const edges = cells.flatMap((value, cell) =>
    [(cell + 1) % width > 0 ? cell + 1 : -1, cell + width]
      .filter((next) => value > BLANK && cells[next] > BLANK)
      .map((next) => {
        const contrast = colourDistance(colours[value - 1].rgb, colours[cells[next] - 1].rgb);
        return { cell, next, contrast };
      }),
  );
  const allContrast = edges.reduce((total, { contrast }) => total + contrast, 1e-9);
  const luminances = colours.map(({ rgb }) => luminanceOf(rgb));

  const versions = range(2 ** colours.length).map((blanks) =>
    cells.map((value, cell) =>
      Number(value > BLANK && (isOutline[cell] || !((blanks >> (value - 1)) & 1))),
    ),
  );
  const merit = (filled: readonly number[]): number => {
    const kept = edges.reduce(
      (total, { cell, next, contrast }) => total + contrast * (filled[cell] ^ filled[next]),
      0,
    );
    const lightOf = (state: number): number =>
      mean(
        cells.flatMap((value, cell) =>
          value && filled[cell] === state ? luminances[value - 1] : [],
        ),
      );
    const isNegative = lightOf(1) > lightOf(0);
    return kept / allContrast - 2.5 * Math.abs(mean(filled) - DENSITY) - (isNegative ? 0.2 : 0);
  };
  return { width, height, cells: maxBy(versions, merit) };
}
