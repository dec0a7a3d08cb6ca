import { expect, onTestFinished, test } from 'vitest';
import { loadCatalogue } from '../../src/catalogue/catalogue.ts';
import { addDays, weekdayOf } from '../../src/daily/calendar.ts';
import { DEFAULT_TRACK, getOrCreateDaily } from '../../src/daily/rotation.ts';
import { openStore } from '../../src/store/open.ts';

test('the usual week climbs, never repeats within a year, and a changed catalogue alters no past day', async () => {
  const db = await openStore();
  onTestFinished(() => db.destroy());
  const dailies = [];
  for (let n = 0; n < 800; n++) {
    const entries =
      n < 100
        ? loadCatalogue()
        : loadCatalogue()
            .filter(({ icon }) => icon !== dailies[0].icon)
            .reverse();
    dailies.push(await getOrCreateDaily(db, addDays('2027-01-01', n), DEFAULT_TRACK, 0, entries));
  }
  const icons = dailies.map(({ icon }) => icon);
  expect(icons.filter((icon, n) => icons.slice(Math.max(0, n - 366), n).includes(icon))).toEqual(
    [],
  );
  expect(await getOrCreateDaily(db, '2027-01-01', DEFAULT_TRACK, 0, [])).toEqual(dailies[0]);

  const entries = icons.map((icon) => loadCatalogue().find((entry) => entry.icon === icon));
  entries.forEach(({ use, rating, isColoured }, n) => {
    const weekday = weekdayOf(dailies[n].day);
    expect([use, isColoured]).toEqual(['daily', weekday === 1]);
    if (n > 0 && weekday > 0) expect(rating).toBeGreaterThan(entries[n - 1].rating);
  });
});
