import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { saveDraft } from '../../src/store/drafts.ts';
import { connectToStore, openStore } from '../../src/store/open.ts';
import { getSqlitePath } from '../../src/store/sqlite/dialect.ts';
import { deleteUserData } from '../../src/store/user-data.ts';
import { Person, until } from '../loopback/person.ts';
import { freePort } from '../support/ports.ts';
import { serving } from '../support/processes.ts';
import { PAPER } from '../support/puzzles.ts';
import { scratchFolder } from '../support/scratch.ts';
import { nonogram } from '../support/terminal.ts';
import { loopback, world } from '../support/world.ts';

test('a stopped bot leaves one file, and a copy of that is whole', async () => {
  const [discord, folder, copy] = [await loopback(), scratchFolder(), scratchFolder()];
  const run = await serving('bot', discord, { NONOGRAM_DATA_DIR: folder });
  await new Person(discord).types('/nonogram play', { size: 8 });
  run.child.send('shutdown');
  expect(await run.exit).toBe(0);
  expect(readdirSync(folder)).toEqual(['nonogram.db']);

  copyFileSync(getSqlitePath(folder), getSqlitePath(copy));
  const db = await connectToStore(copy);
  onTestFinished(() => db.destroy());
  expect(await db.selectFrom('games').selectAll().execute()).toHaveLength(1);
});

const filesHolding = (folder, text) =>
  readdirSync(folder).filter(
    (name) => !name.endsWith('-shm') && readFileSync(join(folder, name)).includes(text),
  );

test('forget leaves no trace on the disk, even of a row that SQLite had moved', async () => {
  const { asker, folder, discord } = await world();
  await asker.types('/nonogram play', { size: 8 });
  // A deletion that is not overwritten leaves what a move within a page leaves.
  const careless = await connectToStore(folder);
  await sql`pragma secure_delete = off`.execute(careless);
  await saveDraft(careless, asker.user.id, 'text', 0);
  await careless.deleteFrom('drafts').execute();
  await careless.destroy();
  expect(filesHolding(folder, asker.user.id)).not.toEqual([]);

  await asker.presses((await asker.types('/nonogram forget')).reply, 'Delete my data');
  await discord.quiet();
  expect(filesHolding(folder, asker.user.id)).toEqual([]);
});

test('a purge that a kill interrupted is done at the next start', async () => {
  const [killed, folder, userId] = [scratchFolder(), scratchFolder(), '1234567890123456789'];
  const db = await openStore(killed);
  await sql`pragma secure_delete = off`.execute(db);
  await saveDraft(db, userId, 'text', 0);
  await deleteUserData(db, userId);
  for (const suffix of ['', '-wal']) {
    copyFileSync(getSqlitePath(killed) + suffix, getSqlitePath(folder) + suffix);
  }
  await db.destroy();
  expect(filesHolding(folder, userId)).not.toEqual([]);

  const { discord } = await world({ NONOGRAM_DATA_DIR: folder });
  await discord.quiet();
  expect(filesHolding(folder, userId)).toEqual([]);
});

/** A store that has been changed in some way. */
async function storeAfter(change) {
  const folder = scratchFolder();
  const db = await openStore(folder);
  await change(db);
  await db.destroy();
  return folder;
}

test('a store from a newer release is refused plainly, and left as it is', async () => {
  const folder = await storeAfter((db) =>
    sql`insert into kysely_migration values ('999-future', '2099')`.execute(db),
  );
  const before = readFileSync(getSqlitePath(folder));
  const { apiUrl } = await loopback();
  const env = { NONOGRAM_DATA_DIR: folder, DISCORD_TOKEN: 'any', DISCORD_API_URL: apiUrl };
  expect(await nonogram(['bot'], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^[^\n]*newer release.*restore the backup[^\n]*\n$/),
  });
  expect(readFileSync(getSqlitePath(folder)).equals(before)).toBe(true);
});

test('a file that is no database is refused plainly', async () => {
  const folder = scratchFolder();
  writeFileSync(getSqlitePath(folder), 'Not a database. '.repeat(500));
  await expect(openStore(folder)).rejects.toThrow(/damaged.*restore a backup/);
});

test('a store with a damaged page fails the health check, and says so to host and player', async () => {
  let page = 0;
  const folder = await storeAfter(async (db) => {
    const { rows } = await sql`select rootpage from sqlite_master where name = 'games'`.execute(db);
    page = rows[0].rootpage;
  });
  const bytes = readFileSync(getSqlitePath(folder));
  writeFileSync(getSqlitePath(folder), bytes.fill(0xab, 4096 * (page - 1), 4096 * page));

  const port = await freePort();
  const { asker, logs } = await world({
    NONOGRAM_DATA_DIR: folder,
    NONOGRAM_METRICS_PORT: `${port}`,
  });
  await until(() => logs.some((line) => /"msg":"The database is damaged/.test(line)));
  const health = await fetch(`http://127.0.0.1:${port}/healthz`);
  expect([health.status, await health.json()]).toEqual([
    503,
    expect.objectContaining({ store: false }),
  ]);
  expect((await asker.types('/nonogram play')).reply.text).toContain('My database is damaged');
  expect((await asker.types('/nonogram solve', PAPER)).reply.text).toContain(
    'Exactly one solution',
  );
});
