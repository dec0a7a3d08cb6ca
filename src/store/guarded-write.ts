import type { Compilable } from 'kysely';
import type { Database } from './schema.ts';
import { isSqlite, type SqliteQuery } from './sqlite/dialect.ts';

/**
 * Runs the `guard` write and, only if it changed a row, the writes that depend on it, all in one
 * transaction. Returns whether `guard` changed a row.
 */
export async function runGuardedWrite(
  db: Database,
  guard: Compilable,
  dependents: readonly Compilable[],
): Promise<boolean> {
  if (isSqlite(db)) {
    // SQLite has a single write lock. These writes go to its thread as one message, so that the
    // lock is never held while waiting for a busy main thread.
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
