import { readFileSync } from 'node:fs';
import { CompiledQuery, sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { saveDraft } from '../../src/store/drafts.ts';
import { openStore } from '../../src/store/open.ts';
import { getSqlitePath } from '../../src/store/sqlite/dialect.ts';
import { zeroFreeSpace } from '../../src/store/sqlite/page.ts';
import { StorePurger } from '../../src/store/sqlite/purge.ts';
import { deleteUserData } from '../../src/store/user-data.ts';
import { range } from '../../src/util/numbers.ts';
import { createSeededRandom } from '../../src/util/random.ts';
import { until } from '../loopback/person.ts';
import { scratchFolder } from '../support/scratch.ts';
import { contentsOf } from '../support/store.ts';

const USER_IDS = range(20).map((n) => `14000000000777${10_000 + n}`);
const FORGOTTEN = USER_IDS.slice(0, 10);

/** A store whose rows have been moved about, as they are by long use. Some overflow their pages. */
async function usedStore(seed = 1) {
  const folder = scratchFolder();
  const db = await openStore(folder);
  onTestFinished(() => db.destroy());
  const random = createSeededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const text = (limit) => '\x0d\x02\x05\x0a'.repeat(below(below(10) ? 20 : limit));
  for (let round = 0; round < 8; round++) {
    const rows = range(400).map((n) => ({
      id: `${below(1e9)} ${round} ${n} ${text(600)}`,
      user_id: USER_IDS[below(USER_IDS.length)],
      content: text(3000),
      expires_at: below(8),
    }));
    await db.insertInto('drafts').values(rows).execute();
    await db.deleteFrom('drafts').where('expires_at', '=', round).execute();
  }
  const readFiles = () =>
    Buffer.concat(['', '-wal'].map((suffix) => readFileSync(getSqlitePath(folder) + suffix)));
  const traces = () => FORGOTTEN.filter((userId) => readFiles().includes(userId));
  return { db, folder, traces };
}

const isDue = async (db) => (await contentsOf(db)).pending_purge.length > 0;

/** Reports each query before it runs. */
function watched(db, onQuery) {
  return db.withPlugin({
    transformQuery: ({ node }) => {
      onQuery(node);
      return node;
    },
    transformResult: async ({ result }) => result,
  });
}

test.each([1, 3, 4])('a purge removes every trace and changes no row (seed %i)', async (seed) => {
  const { db, traces } = await usedStore(seed);
  for (const userId of FORGOTTEN) await deleteUserData(db, userId);
  await sql`pragma wal_checkpoint(truncate)`.execute(db);
  expect(traces()).not.toEqual([]);
  const before = await contentsOf(db);

  await new StorePurger(db).purgeIfDue();
  expect(traces()).toEqual([]);
  expect((await sql`pragma integrity_check`.execute(db)).rows).toEqual([{ integrity_check: 'ok' }]);
  expect(await contentsOf(db)).toEqual({ ...before, pending_purge: [] });
});

test('every b-tree page is recognised, and no other page is touched', async () => {
  const { db } = await usedStore();
  const { rows } = await sql`
    select data, pagetype from sqlite_dbpage left join dbstat on pageno = pgno where pgno > 1
  `.execute(db);
  expect(new Set(rows.map(({ pagetype }) => pagetype)).size).toBe(4);
  for (const { data, pagetype } of rows) {
    const page = Buffer.from(data);
    const gapStart = (pagetype === 'leaf' ? 8 : 12) + 2 * page.readUInt16BE(3);
    if (pagetype !== 'leaf' && pagetype !== 'internal') {
      expect(zeroFreeSpace(page)).toBe(false);
    } else if (gapStart < page.readUInt16BE(5)) {
      page[gapStart] = 1;
      expect(zeroFreeSpace(page)).toBe(true);
      // A page that does not add up may be damaged.
      page[gapStart] = 1;
      page[7]++;
      expect(zeroFreeSpace(page)).toBe(false);
    }
  }
});

test('writes go on during a purge, even by a forgotten person who has come back', async () => {
  const { db, folder, traces } = await usedStore();
  const other = await openStore(folder);
  onTestFinished(() => other.destroy());
  for (const userId of FORGOTTEN) await deleteUserData(db, userId);
  let isPurging = true;
  const purged = new StorePurger(db).purgeIfDue().finally(() => {
    isPurging = false;
  });
  let saves = 0;
  while (isPurging) await saveDraft(saves++ % 20 ? db : other, FORGOTTEN[0], 'back', 0);
  await purged;

  expect(saves).toBeGreaterThan(3);
  const theirs = await db
    .selectFrom('drafts')
    .select('id')
    .where('user_id', '=', FORGOTTEN[0])
    .execute();
  expect(theirs).toHaveLength(saves);
  expect((await sql`pragma integrity_check`.execute(db)).rows).toEqual([{ integrity_check: 'ok' }]);
  expect(traces()).toEqual([FORGOTTEN[0]]);
});

test('ten forgets at once share at most two purges', async () => {
  const { db, traces } = await usedStore();
  let purges = 0;
  const purger = new StorePurger(watched(db, ({ kind }) => kind === 'DeleteQueryNode' && purges++));
  await Promise.all(
    FORGOTTEN.map((userId) => deleteUserData(db, userId).then(() => purger.purgeIfDue())),
  );
  expect([1, 2]).toContain(purges);
  expect([traces(), await isDue(db)]).toEqual([[], false]);
});

test('a purge waits for a long read, can be stopped meanwhile, and stays due', async () => {
  const { db, folder, traces } = await usedStore();
  const reader = await openStore(folder);
  onTestFinished(() => reader.destroy());
  await sql`begin`.execute(reader);
  await sql`select count(*) from drafts`.execute(reader);
  for (const userId of FORGOTTEN) await deleteUserData(db, userId);

  let checkpoints = 0;
  const purger = new StorePurger(watched(db, ({ kind }) => kind === 'RawNode' && checkpoints++));
  const purged = purger.purgeIfDue();
  await until(() => checkpoints > 1);
  purger.stop();
  await purged;
  expect(await isDue(db)).toBe(true);

  await sql`commit`.execute(reader);
  await new StorePurger(db).purgeIfDue();
  expect([await isDue(db), traces()]).toEqual([false, []]);
});

test('forgetting scans no table', async () => {
  const db = await openStore();
  onTestFinished(() => db.destroy());
  const nodes = [];
  await deleteUserData(
    watched(db, (node) => nodes.push(node)),
    'a',
  );
  const steps = [];
  for (const node of nodes) {
    const query = db.getExecutor().compileQuery(node, { queryId: '' });
    const explain = CompiledQuery.raw(`explain query plan ${query.sql}`, query.parameters);
    steps.push(...(await db.executeQuery(explain)).rows.map(({ detail }) => detail));
  }
  expect(steps.length).toBeGreaterThan(20);
  expect(steps.filter((step) => step.startsWith('SCAN'))).toEqual([]);
});
