import { expect, test } from 'vitest';
import { MAX_DRAWINGS, TOO_MANY_DRAWINGS } from '../../src/maker/saved-drawing.ts';
import { listDrawings, saveDrawing } from '../../src/play/drawings.ts';
import { deleteExpiredData } from '../../src/store/retention.ts';
import { deleteUserData } from '../../src/store/user-data.ts';
import { range } from '../../src/util/numbers.ts';
import { DAY } from '../support/daily.ts';
import { FAIR } from '../support/editor.ts';
import { must } from '../support/puzzles.ts';
import { contentsOf, freshStore } from '../support/store.ts';

// These run on SQLite, and in the cluster suite on PostgreSQL.

const NOW = Date.parse('2027-03-01');

const save = async (db, { userId = 'a', title = '', version = 0, writer = 'w', at = NOW } = {}) =>
  must(
    await saveDrawing(
      { db, now: () => at },
      { userId },
      { id: 'd', version, drawing: { ...FAIR, title } },
      writer,
    ),
  );
const titlesIn = async (db, userId = 'a') =>
  (await listDrawings({ db }, { userId })).map(({ drawing }) => drawing.title).sort();

test('saves of one drawing through two connections at once are both kept', async () => {
  const open = await freshStore();
  const [first, second] = [await open(), await open()];
  await save(first);
  const saved = await Promise.all(
    [first, second].map((db, i) => save(db, { title: `${i}`, writer: `${i}`, version: 1 })),
  );
  expect(saved).toContainEqual({ id: 'd', version: 2 });
  expect(await titlesIn(first)).toEqual(['0', '1']);
});

test('80 saves at once keep to the limit, and a full list can still be changed', async () => {
  const open = await freshStore();
  const stores = [await open(), await open()];
  const saveAs = (id, db, version = 0, writer = 'w') =>
    saveDrawing({ db, now: () => NOW }, { userId: 'a' }, { id, version, drawing: FAIR }, writer);
  const results = await Promise.all(range(80).map((n) => saveAs(`${n}`, stores[n % 2])));
  const saved = results.filter(({ ok }) => ok);
  expect(saved).toHaveLength(MAX_DRAWINGS);

  const { id } = saved[0].value;
  expect(must(await saveAs(id, stores[0], 1))).toEqual({ id, version: 2 });
  expect((await saveAs(id, stores[0], 1, 'another page')).error).toBe(TOO_MANY_DRAWINGS);
  expect(await titlesIn(stores[0])).toHaveLength(MAX_DRAWINGS);
});

test('a drawing’s title comes back as it went in', async () => {
  const db = await (await freshStore())();
  const title = "猫 \0 \ud83d ' \\";
  await save(db, { title });
  expect(await titlesIn(db)).toEqual([title]);
});

test('a drawing goes 90 days after its last change', async () => {
  const db = await (await freshStore())();
  await save(db);
  await save(db, { version: 1, at: NOW + DAY });
  await deleteExpiredData(db, NOW + 91 * DAY - 1);
  expect(await titlesIn(db)).toHaveLength(1);
  await deleteExpiredData(db, NOW + 91 * DAY);
  expect((await contentsOf(db)).drawings).toEqual([]);
});

test('forgetting someone deletes their drawings and nobody else’s', async () => {
  const db = await (await freshStore())();
  for (const userId of ['a', 'b']) await save(db, { userId, title: userId });
  await deleteUserData(db, 'a');
  expect([await titlesIn(db, 'a'), await titlesIn(db, 'b')]).toEqual([[], ['b']]);
});
