import { expect, onTestFinished, test } from 'vitest';
import { cluesInWords } from '../../commands/posted/alt-text.ts';
import {
  catalogue,
  cataloguePath,
  entriesFor,
  pictureOf,
  puzzleFor,
  readTable,
} from '../../src/catalogue/catalogue.ts';
import { ratingOf } from '../../src/coach/difficulty.ts';
import { addDays, weekdayOf } from '../../src/daily/calendar.ts';
import { areAlike, SLACK } from '../../src/daily/likeness.ts';
import { dailyFor, trackOf, USUAL_TRACK } from '../../src/daily/rotation.ts';
import { cropped } from '../../src/maker/resample.ts';
import { unpackPicture } from '../../src/puzzle/inked.ts';
import { GRADES, totalOf } from '../../src/puzzle/puzzle.ts';
import { isLineSolvable } from '../../src/solver/lines/board.ts';
import { openStore } from '../../src/store/open.ts';

async function newStore() {
  const db = await openStore();
  onTestFinished(() => db.destroy());
  return db;
}

test('there is a puzzle for each pick, no title twice, and plenty of each kind', () => {
  const names = (entries) => entries.map(({ icon, title, use }) => [icon, title, use]);
  expect(names(catalogue())).toEqual(names(readTable(cataloguePath('picks.tsv'))));
  expect(new Set(catalogue().map(({ title }) => title)).size).toBe(catalogue().length);
  expect(catalogue().length).toBeGreaterThanOrEqual(1200);
  expect(catalogue().filter(({ isColoured }) => isColoured).length).toBeGreaterThanOrEqual(400);
  for (const size of [10, 15, 20])
    expect(entriesFor('play', { size }).length).toBeGreaterThanOrEqual(100);
});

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

test('the usual week climbs, never repeats within a year, and a changed catalogue alters no past day', async () => {
  const db = await newStore();
  const dailies = [];
  for (let n = 0; n < 800; n++) {
    const entries =
      n < 100
        ? catalogue()
        : catalogue()
            .filter(({ icon }) => icon !== dailies[0].icon)
            .reverse();
    dailies.push(await dailyFor(db, addDays('2027-01-01', n), USUAL_TRACK, 0, entries));
  }
  const icons = dailies.map(({ icon }) => icon);
  expect(icons.filter((icon, n) => icons.slice(Math.max(0, n - 366), n).includes(icon))).toEqual(
    [],
  );
  expect(await dailyFor(db, '2027-01-01', USUAL_TRACK, 0, [])).toEqual(dailies[0]);

  const entries = icons.map((icon) => catalogue().find((entry) => entry.icon === icon));
  entries.forEach(({ use, rating, isColoured }, n) => {
    const weekday = weekdayOf(dailies[n].day);
    expect([use, isColoured]).toEqual(['daily', weekday === 1]);
    if (n > 0 && weekday > 0) expect(rating).toBeGreaterThan(entries[n - 1].rating);
  });
});

test('every schedule that could be stored has a puzzle', async () => {
  const db = await newStore();
  for (const size of [undefined, 10, 15, 20]) {
    for (const grade of [undefined, ...GRADES]) {
      for (const inColour of [undefined, true, false]) {
        const daily = await dailyFor(db, '2027-01-01', trackOf({ size, grade, inColour }), 0);
        expect([daily.difficulty, puzzleFor(daily).colours.length > 1]).toEqual([
          grade ?? daily.difficulty,
          inColour === true,
        ]);
      }
    }
  }
});
