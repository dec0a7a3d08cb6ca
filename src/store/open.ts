import { Kysely } from 'kysely';
import { migrate } from './migrate.ts';
import type { Database, Schema } from './schema.ts';
import { checkAccess, checkFreeSpace } from './sqlite/folder.ts';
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
  const sqliteFolder = url ? undefined : folder;
  try {
    // SQLite would open a file that it may not write, and then refuse every change.
    if (sqliteFolder) await checkAccess(sqliteFolder);
    await migrate(db);
  } catch (error) {
    // Closing may free some room, so the cause is looked for first.
    const failure = await diagnose(error, sqliteFolder);
    await db.destroy();
    throw failure;
  }
  if (!url) return db;
  await db.destroy();
  return connect(folder, url);
}

/**
 * Explains a store's failure to the host. SQLite gives one code for a full disk, a read-only disk
 * and a lack of permission, so its folder is tried directly, and any fault there is reported.
 */
export async function diagnose(error: unknown, sqliteFolder?: string): Promise<Error> {
  try {
    if (sqliteFolder) await checkAccess(sqliteFolder).then(() => checkFreeSpace(sqliteFolder));
    return explained(error);
  } catch (cause) {
    return explained(cause);
  }
}
