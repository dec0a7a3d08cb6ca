import fc from 'fast-check';
import { expect, test } from 'vitest';
import { derivePuzzle, formatGridRows } from '../../src/puzzle/grid.ts';
import { drawScene } from '../../src/render/draw.ts';
import { THEME } from '../../src/render/theme.ts';
import { channelsToHex, pickTextColour, relativeLuminance } from '../../src/util/colour.ts';
import { runs } from '../support/effort.ts';
import { gridsIn, pixelsOf } from '../support/pixels.ts';
import { gridOf, noise } from '../support/puzzles.ts';

test.each([
  [1, 1],
  [7, 6],
  [250, 2],
  [3, 120],
  [250, 250],
])('a %i×%i grid can be read back from its picture', async (width, height) => {
  const grid = noise(width, height, 0.5, 3);
  const puzzle = derivePuzzle(grid);
  const png = drawScene({ puzzle, grids: [grid] });
  expect(await gridsIn(png, puzzle)).toEqual([formatGridRows(grid)]);

  const picture = await pixelsOf(png);
  expect(Math.max(picture.width, picture.height)).toBeLessThanOrEqual(4096);
  expect(new Uint32Array(picture.data.buffer).every((pixel) => pixel >>> 24 === 255)).toBe(true);
  expect(png.length).toBeLessThan(8_000_000);
});

test('two solutions are drawn apart, with rings only when cells are marked', async () => {
  const grids = [gridOf(['#.', '.#']), gridOf(['.#', '#.'])];
  const puzzle = derivePuzzle(grids[0]);
  const ringed = drawScene({ puzzle, grids, ringed: [0] });
  expect(await gridsIn(ringed, puzzle, 2)).toEqual(grids.map((grid) => formatGridRows(grid)));
  expect((await pixelsOf(ringed)).has(THEME.ring)).toBe(true);
  expect((await pixelsOf(drawScene({ puzzle, grids }))).has(THEME.ring)).toBe(false);
});

test('undecided cells look neither filled nor blank', async () => {
  const puzzle = derivePuzzle(gridOf(['#.#']));
  expect(await gridsIn(drawScene({ puzzle, grids: [gridOf(['#.?'])] }), puzzle)).toEqual([['#.?']]);
});

test('the clues are drawn', () => {
  const unsolved = (row) =>
    Buffer.from(drawScene({ puzzle: derivePuzzle(gridOf([row])), grids: [] }));
  expect(unsolved('##.').equals(unsolved('###'))).toBe(false);
});

test('the writing on a chip has enough contrast on every colour', () => {
  fc.assert(
    fc.property(fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255)), (channels) => {
      const [dark, light] = [channelsToHex(channels), pickTextColour(channelsToHex(channels))]
        .map(relativeLuminance)
        .sort((a, b) => a - b);
      expect((light + 0.05) / (dark + 0.05)).toBeGreaterThanOrEqual(4.5);
    }),
    runs(1000),
  );
});
