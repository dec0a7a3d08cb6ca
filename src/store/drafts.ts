import { randomUUID } from 'node:crypto';
import type { Database } from './schema.ts';

/**
 * A draft is temporary state behind a button, stored because a custom id is too short to hold it.
 */

const LIFETIME_MS = 24 * 60 * 60 * 1000;

/** Stores the content as JSON for a day, and returns an id to put in a button's custom id. */
export async function saveDraft(
  db: Database,
  userId: string,
  content: unknown,
  now: number,
): Promise<string> {
  const id = randomUUID();
  await db
    .insertInto('drafts')
    .values({
      id,
      user_id: userId,
      content: JSON.stringify(content),
      expires_at: now + LIFETIME_MS,
    })
    .execute();
  return id;
}

/** `Content` is not checked: the caller knows from the button which type of content was saved. */
export async function findDraft<Content>(
  db: Database,
  id: string,
  now: number,
): Promise<{ userId: string; content: Content } | undefined> {
  const row = await db
    .selectFrom('drafts')
    .selectAll()
    .where('id', '=', id)
    .where('expires_at', '>', now)
    .executeTakeFirst();
  return row && { userId: row.user_id, content: JSON.parse(row.content) };
}

export async function deleteExpiredDrafts(db: Database, now: number): Promise<void> {
  await db.deleteFrom('drafts').where('expires_at', '<=', now).execute();
}
