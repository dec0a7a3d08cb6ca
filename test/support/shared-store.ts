import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { inject, onTestFinished } from 'vitest';
import { openStore } from '../../src/store/open.ts';

/** Opening a store takes longer than most conversations do, so tests take turns with these. */
const idle = [];

/** An empty SQLite store for one test. Closing it does nothing. */
export async function borrowStore() {
  const store = idle.pop() ?? (await createStore());
  onTestFinished(async () => {
    for (const table of store.tables) await store.db.deleteFrom(table).execute();
    idle.push(store);
  });
  return store;
}

async function createStore() {
  const folder = mkdtempSync(join(inject('storesFolder'), 'store-'));
  const db = Object.assign((await openStore(folder)).withoutPlugins(), { destroy: async () => {} });
  const tables = (await db.introspection.getTables()).map(({ name }) => name);
  return { folder, db, tables };
}
