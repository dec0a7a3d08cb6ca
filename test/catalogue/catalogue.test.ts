import { expect, test } from 'vitest';
import {
  filterCatalogue,
  loadCatalogue,
  readTsv,
  resolveCataloguePath,
} from '../../src/catalogue/catalogue.ts';

test('there is a puzzle for each pick, no title twice, and plenty of each kind', () => {
  const names = (entries) => entries.map(({ icon, title, use }) => [icon, title, use]);
  expect(names(loadCatalogue())).toEqual(names(readTsv(resolveCataloguePath('picks.tsv'))));
  expect(new Set(loadCatalogue().map(({ title }) => title)).size).toBe(loadCatalogue().length);
  expect(loadCatalogue().length).toBeGreaterThanOrEqual(1200);
  expect(loadCatalogue().filter(({ isColoured }) => isColoured).length).toBeGreaterThanOrEqual(400);
  for (const size of [10, 15, 20])
    expect(filterCatalogue('play', { size }).length).toBeGreaterThanOrEqual(100);
});
