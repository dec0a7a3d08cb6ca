import { Kysely } from 'kysely';
import { migrate } from './migrate.ts';
import type { Database, Schema } from './schema.ts';

/**
 * Opens the store, creating it or bringing it up to date: PostgreSQL if there is a URL, or else
 * SQLite, in the folder or in memory.
 */
export async function openStore(folder?: string, url?: string): Promise<Database> {
  const dialect = url
    ? (await import('./postgres.ts')).postgresDialect(url)
    : (await import('./sqlite/dialect.ts')).sqliteDialect(folder);
  const db = new Kysely<Schema>({ dialect });
  try {
    await migrate(db);
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return db;
}
