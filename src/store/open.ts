import { Kysely } from 'kysely';
import { migrate } from './migrate.ts';
import type { Database, Schema } from './schema.ts';
import { explained } from './trouble.ts';

/** PostgreSQL if there is a URL, or else SQLite, in the folder or in memory. It is not migrated. */
export async function connect(
  folder?: string,
  url?: string,
  use: 'interactive' | 'migration' = 'interactive',
): Promise<Database> {
  const dialect = url
    ? (await import('./postgres.ts')).postgresDialect(url, use)
    : (await import('./sqlite/dialect.ts')).sqliteDialect(folder);
  return new Kysely<Schema>({ dialect });
}

/** Opens the store, creating it or bringing it up to date. An error says what the host can do. */
export async function openStore(folder?: string, url?: string): Promise<Database> {
  const db = await connect(folder, url, 'migration');
  try {
    await migrate(db);
  } catch (error) {
    await db.destroy();
    throw explained(error);
  }
  if (!url) return db;
  await db.destroy();
  return connect(folder, url);
}
