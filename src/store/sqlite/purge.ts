import { sql } from 'kysely';
import type { Database } from '../schema.ts';
import { isSqlite } from './dialect.ts';

/**
 * Removes what is left of deleted rows from SQLite's files. Does nothing for PostgreSQL.
 *
 * SQLite overwrites a row when it deletes it. It does not overwrite older pages in the write-ahead
 * log, or copies left in a page's free space when the row was moved. So this rebuilds the file if
 * `deletedText` still occurs anywhere in it, and then empties the log.
 */
export async function purgeDeletedData(db: Database, deletedText?: string): Promise<void> {
  if (!isSqlite(db)) return;
  if (deletedText) {
    const findText = sql`select 1 from sqlite_dbpage where instr(data, cast(${deletedText} as blob)) limit 1`;
    if ((await findText.execute(db)).rows.length > 0) await sql`vacuum`.execute(db);
  }
  await sql`pragma wal_checkpoint(truncate)`.execute(db);
}
