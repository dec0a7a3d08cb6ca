import type { Compilable } from 'kysely';
import type { Database } from './schema.ts';
import { isSqlite, type SqliteQuery } from './sqlite/dialect.ts';

/**
 * Runs a write and, only if it changed a row, the writes that depend on it, all in one transaction.
 * Gives whether it changed a row.
 */
export async function guardedWrite(
  db: Database,
  guard: Compilable,
  dependents: readonly Compilable[],
): Promise<boolean> {
  if (isSqlite(db)) {
    // SQLite has one write lock. Sent as one message, these never hold it while the main thread is busy.
    const query: SqliteQuery = {
      ...guard.compile(),
      dependents: dependents.map((dependent) => dependent.compile()),
    };
    return Boolean((await db.executeQuery(query)).numAffectedRows);
  }
  return db.transaction().execute(async (trx) => {
    if (!(await trx.executeQuery(guard.compile())).numAffectedRows) return false;
    for (const dependent of dependents) await trx.executeQuery(dependent.compile());
    return true;
  });
}
