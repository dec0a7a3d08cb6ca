import type { Database } from './schema.ts';

/**
 * Queries for deferred replies, which Discord shows as "thinking". They are stored so that another
 * process can finish them if the process that deferred them dies.
 */

export async function saveDeferredReply(db: Database, token: string, now: number): Promise<void> {
  await db.insertInto('owed_replies').values({ token, alive_at: now }).execute();
}

export async function deleteDeferredReply(db: Database, token: string): Promise<void> {
  await db.deleteFrom('owed_replies').where('token', '=', token).execute();
}

/** Records that the process responsible for these replies is still running. */
export async function saveReplyHeartbeats(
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

/**
 * Deletes the replies that have had no heartbeat since this time, and returns their interaction
 * tokens. The caller must then finish those replies.
 */
export async function claimOrphanedReplies(db: Database, since: number): Promise<string[]> {
  const rows = await db
    .deleteFrom('owed_replies')
    .where('alive_at', '<', since)
    .returning('token')
    .execute();
  return rows.map(({ token }) => token);
}
