import { expect, test } from 'vitest';
import { cluesInWords } from '../../commands/posted/alt-text.ts';
import { catalogue, entriesFor, pictureOf, puzzleFor } from '../../src/catalogue/catalogue.ts';
import { ratingOf } from '../../src/coach/difficulty.ts';
import { areAlike, SLACK } from '../../src/daily/likeness.ts';
import { cropped } from '../../src/maker/resample.ts';
import { unpackPicture } from '../../src/puzzle/inked.ts';
import { totalOf } from '../../src/puzzle/puzzle.ts';
import { isLineSolvable } from '../../src/solver/lines/board.ts';

// These solve and compare every picture, so they run in `npm run test:thorough`.

test('each needs no guessing, and has art of its own size if its source has colour', () => {
  for (const entry of catalogue()) {
    const { width, height } = pictureOf(entry);
    expect(isLineSolvable(puzzleFor(entry)), entry.icon).toBe(true);
    if (entry.isColoured || !/^(twemoji|fluent):/.test(entry.icon)) continue;
    expect(unpackPicture(entry.art).grid, entry.icon).toMatchObject({ width, height });
  }
});

test('a daily is rated rightly, fits a message and its alt text, and is more than one block a line', () => {
  for (const entry of entriesFor('daily', {})) {
    const puzzle = puzzleFor(entry);
    const clues = [...puzzle.rows, ...puzzle.columns];
    expect(Math.abs(ratingOf(puzzle) - entry.rating), entry.icon).toBeLessThan(0.011);
    expect([entry.size <= 25, cluesInWords(puzzle).length <= 1024], entry.icon).toEqual([
      true,
      true,
    ]);
    expect(
      clues.filter(({ length }) => length > 1).length / clues.length,
      entry.icon,
    ).toBeGreaterThan(0.25);
  }
});

test('no picture could be taken for a daily that it is not', () => {
  const all = catalogue().map((entry) => ({
    ...entry,
    grid: cropped(pictureOf(entry)),
    filled: totalOf(puzzleFor(entry).rows),
  }));
  const longer = ({ grid }) => Math.max(grid.width, grid.height);
  const shorter = ({ grid }) => Math.min(grid.width, grid.height);
  const twins = all
    .filter(({ use }) => use === 'daily')
    .flatMap((a) =>
      all
        .filter(
          (b) =>
            a !== b &&
            Math.abs(longer(a) - longer(b)) <= SLACK &&
            Math.abs(shorter(a) - shorter(b)) <= SLACK &&
            Math.abs(a.filled - b.filled) <= 0.15 * a.filled,
        )
        .filter((b) => areAlike(a.grid, b.grid))
        .map((b) => [a.icon, b.icon]),
    );
  expect(twins).toEqual([]);
});
