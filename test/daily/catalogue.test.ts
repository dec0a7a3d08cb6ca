import { expect, onTestFinished, test } from 'vitest';
import { difficultyOf } from '../../src/coach/difficulty.ts';
import { addDays } from '../../src/daily/calendar.ts';
import { catalogue, cataloguePath, pictureOf, readTable } from '../../src/daily/catalogue.ts';
import { dailyFor, USUAL_TRACK } from '../../src/daily/rotation.ts';
import { cropped } from '../../src/maker/resample.ts';
import { differences, puzzleFrom } from '../../src/puzzle/grid.ts';
import { solve } from '../../src/solver/solve.ts';
import { openStore } from '../../src/store/open.ts';
import { scratchFolder } from '../support/scratch.ts';

test('there are at least 500 puzzles, one for each pick, and no title twice', () => {
  const names = (entries) => entries.map(({ icon, title, use }) => [icon, title, use]);
  expect(names(catalogue())).toEqual(names(readTable(cataloguePath('picks.tsv'))));
  expect(new Set(catalogue().map(({ title }) => title)).size).toBe(catalogue().length);
  expect(catalogue().length).toBeGreaterThanOrEqual(500);
});

test('each has one solution, needs no guessing, has no margins and is graded rightly', async () => {
  for (const entry of catalogue()) {
    const picture = pictureOf(entry);
    const puzzle = puzzleFrom(picture);
    expect(await solve(puzzle), entry.icon).toMatchObject({
      status: 'unique',
      decidedBy: 'line logic',
    });
    expect([difficultyOf(puzzle), cropped(picture)], entry.icon).toEqual([
      entry.difficulty,
      picture,
    ]);
  }
});

test('no two are nearly the same', () => {
  const pictures = catalogue().map((entry) => ({ icon: entry.icon, ...pictureOf(entry) }));
  const twins = pictures.flatMap((a, i) =>
    pictures
      .slice(0, i)
      .filter(
        (b) =>
          a.width === b.width &&
          a.height === b.height &&
          differences(a, b).length < 0.08 * a.cells.length,
      )
      .map((b) => [a.icon, b.icon]),
  );
  expect(twins).toEqual([]);
});

test('the usual schedule never repeats within a year, and a changed catalogue alters no past day', async () => {
  const db = await openStore(scratchFolder());
  onTestFinished(() => db.destroy());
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
  expect(catalogue().filter(({ icon, use }) => use === 'play' && icons.includes(icon))).toEqual([]);
  expect(await dailyFor(db, '2027-01-01', USUAL_TRACK, 0, [])).toEqual(dailies[0]);
});
