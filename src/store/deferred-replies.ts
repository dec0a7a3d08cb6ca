import type { Database } from './schema.ts';

/**
 * Interactions that show "thinking", kept so that another process can end them if their own dies.
 */

export async function noteDeferred(db: Database, token: string, now: number): Promise<void> {
  await db.insertInto('owed_replies').values({ token, alive_at: now }).execute();
}

export async function noteAnswered(db: Database, token: string): Promise<void> {
  await db.deleteFrom('owed_replies').where('token', '=', token).execute();
}

export async function noteAlive(
  db: Database,
  tokens: readonly string[],
  now: number,
): Promise<void> {
  for (const token of tokens) {
    await db
      .updateTable('owed_replies')
      .set({ alive_at: now })
      .where('token', '=', token)
      .execute();
  }
}

/** Takes over the replies whose process has not been heard from since this time. */
export async function takeOrphans(db: Database, since: number): Promise<string[]> {
  const rows = await db
    .deleteFrom('owed_replies')
    .where('alive_at', '<', since)
    .returning('token')
    .execute();
  return rows.map(({ token }) => token);
}
