import { Kysely } from 'kysely';
import { explainStoreError } from './errors.ts';
import { migrate } from './migrate.ts';
import type { Database, DatabaseSchema } from './schema.ts';
import { checkFolderAccess, checkFreeSpace } from './sqlite/folder.ts';

/**
 * Connects to PostgreSQL if there is a URL. Otherwise uses SQLite, in the folder or, without a
 * folder, in memory. Does not run migrations.
 */
export async function connectToStore(
  folder?: string,
  url?: string,
  purpose: 'interactive' | 'migration' = 'interactive',
): Promise<Database> {
  const dialect = url
    ? (await import('./postgres.ts')).createPostgresDialect(url, purpose)
    : (await import('./sqlite/dialect.ts')).createSqliteDialect(folder);
  return new Kysely<DatabaseSchema>({ dialect });
}

/** Opens the store, creating or migrating it as needed. Its errors tell the host what to do. */
export async function openStore(folder?: string, url?: string): Promise<Database> {
  const db = await connectToStore(folder, url, 'migration');
  const sqliteFolder = url ? undefined : folder;
  try {
    // SQLite would open a file that it may not write, and then refuse every change.
    if (sqliteFolder) await checkFolderAccess(sqliteFolder);
    await migrate(db);
  } catch (error) {
    // Closing the database may free some disk space, so the cause is diagnosed first.
    const failure = await diagnoseStoreError(error, sqliteFolder);
    await db.destroy();
    throw failure;
  }
  if (!url) return db;
  await db.destroy();
  return connectToStore(folder, url);
}

/**
 * Explains a store's failure to the host. SQLite gives one code for a full disk, a read-only disk
 * and a lack of permission, so its folder is tried directly, and any fault there is reported.
 */
export async function diagnoseStoreError(error: unknown, sqliteFolder?: string): Promise<Error> {
  try {
    if (sqliteFolder)
      await checkFolderAccess(sqliteFolder).then(() => checkFreeSpace(sqliteFolder));
    return explainStoreError(error);
  } catch (cause) {
    return explainStoreError(cause);
  }
}
