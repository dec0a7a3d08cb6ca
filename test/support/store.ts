import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { inject, onTestFinished } from 'vitest';
import { openStore } from '../../src/store/open.ts';
import { scratchFolder } from './scratch.ts';

/** The address of a new, empty database, if this suite has a PostgreSQL server. */
export async function freshDatabase() {
  const server = inject('postgres');
  if (!server) return undefined;
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const client = new pg.Client(`${server}/postgres`);
  await client.connect();
  await client.query(`create database ${name}`);
  await client.end();
  return `${server}/${name}`;
}

/** A way to open one new store any number of times. */
export async function freshStore() {
  const [folder, url] = [scratchFolder(), await freshDatabase()];
  return async () => {
    const db = await openStore(folder, url);
    onTestFinished(() => db.destroy());
    return db;
  };
}

/** Every row of every table, in a fixed order. */
export async function contentsOf(db) {
  const contents = {};
  for (const { name } of await db.introspection.getTables()) {
    contents[name] = (await db.selectFrom(name).selectAll().execute())
      .map((row) => JSON.stringify(row))
      .sort();
  }
  return contents;
}
