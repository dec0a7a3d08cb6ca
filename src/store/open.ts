import { Kysely } from 'kysely';
import { migrate } from './migrate.ts';
import type { Database, Schema } from './schema.ts';
import { checkAccess, checkFreeSpace } from './sqlite/folder.ts';
import { explained } from './trouble.ts';

/**
 * Connects to PostgreSQL if there is a URL. Otherwise uses SQLite, in the folder or, without a
 * folder, in memory. Does not run migrations.
 */
export async function connect(
  folder?: string,
  url?: string,
  purpose: 'interactive' | 'migration' = 'interactive',
): Promise<Database> {
  const dialect = url
    ? (await import('./postgres.ts')).postgresDialect(url, purpose)
    : (await import('./sqlite/dialect.ts')).sqliteDialect(folder);
  return new Kysely<Schema>({ dialect });
}

/** Opens the store, creating or migrating it as needed. Its errors tell the host what to do. */
export async function openStore(folder?: string, url?: string): Promise<Database> {
  const db = await connect(folder, url, 'migration');
  const sqliteFolder = url ? undefined : folder;
  try {
    // SQLite would open a file that it may not write, and then refuse every change.
    if (sqliteFolder) await checkAccess(sqliteFolder);
    await migrate(db);
  } catch (error) {
    // Closing the database may free some disk space, so the cause is diagnosed first.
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
