import { Kysely } from 'kysely';
import { migrate } from './migrate.ts';
import type { Database, Schema } from './schema.ts';
import { sqliteDialect } from './sqlite.ts';

/** Opens the store, creating it or bringing it up to date as needed. */
export async function openStore(folder: string): Promise<Database> {
  const db = new Kysely<Schema>({ dialect: sqliteDialect(folder) });
  try {
    await migrate(db);
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return db;
}
