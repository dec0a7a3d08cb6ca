import { type Compilable, type Expression, type SqlBool, sql } from 'kysely';
import type { Database } from './schema.ts';
import { isSqlite } from './sqlite/dialect.ts';

/** Inserts that keep to a limit on the number of rows, however many run at once. */

/** A source for an insert, in the order of the row's keys. It is empty unless there is room. */
export const selectRowIf = (row: object, hasRoom: Expression<SqlBool>): Expression<unknown> =>
  sql`select ${sql.join(Object.values(row))} where ${hasRoom}`;

/**
 * Runs an insert that counts rows, and returns its first result. Inserts with the same `scope` take
 * turns, so that each counts the rows of those before it.
 */
export async function runLimitedInsert<Row>(
  db: Database,
  scope: string,
  insert: Compilable<Row>,
): Promise<Row | undefined> {
  // SQLite has a single write lock, so all its writes take turns.
  if (isSqlite(db)) return (await db.executeQuery(insert.compile())).rows.at(0);
  return db.transaction().execute(async (trx) => {
    await sql`select pg_advisory_xact_lock(hashtext(${scope}))`.execute(trx);
    return (await trx.executeQuery(insert.compile())).rows.at(0);
  });
}
