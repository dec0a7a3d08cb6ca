import { sql } from 'kysely';
import type { Database } from '../schema.ts';
import { isSqlite } from './dialect.ts';

/**
 * SQLite overwrites a row that it deletes, but not the older pages in its log, nor the copies that
 * it left in a page's spare room when it moved the row. This empties the log, after rebuilding the
 * file if the `deleted` text is still anywhere in it. PostgreSQL is left to itself.
 */
export async function scrub(db: Database, deleted?: string): Promise<void> {
  if (!isSqlite(db)) return;
  if (deleted) {
    const trace = sql`select 1 from sqlite_dbpage where instr(data, cast(${deleted} as blob)) limit 1`;
    if ((await trace.execute(db)).rows.length > 0) await sql`vacuum`.execute(db);
  }
  await sql`pragma wal_checkpoint(truncate)`.execute(db);
}
