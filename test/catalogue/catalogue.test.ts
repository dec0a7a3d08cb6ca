import { expect, test } from 'vitest';
import { catalogue, cataloguePath, entriesFor, readTable } from '../../src/catalogue/catalogue.ts';

test('there is a puzzle for each pick, no title twice, and plenty of each kind', () => {
  const names = (entries) => entries.map(({ icon, title, use }) => [icon, title, use]);
  expect(names(catalogue())).toEqual(names(readTable(cataloguePath('picks.tsv'))));
  expect(new Set(catalogue().map(({ title }) => title)).size).toBe(catalogue().length);
  expect(catalogue().length).toBeGreaterThanOrEqual(1200);
  expect(catalogue().filter(({ isColoured }) => isColoured).length).toBeGreaterThanOrEqual(400);
  for (const size of [10, 15, 20])
    expect(entriesFor('play', { size }).length).toBeGreaterThanOrEqual(100);
});
