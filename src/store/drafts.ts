import { randomUUID } from 'node:crypto';
import type { Database } from './schema.ts';

const LIFETIME_MS = 24 * 60 * 60 * 1000;

/** Keeps something for a day, and gives the key that a button can carry. */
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

/** The caller knows from the button what kind of content it saved. */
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

export async function expireDrafts(db: Database, now: number): Promise<void> {
  await db.deleteFrom('drafts').where('expires_at', '<=', now).execute();
}
