import { createHash } from 'node:crypto';
import type { Database } from './schema.ts';

const LIFETIME_MS = 60 * 60 * 1000;

/** Does the work, unless it was done or begun under this name within the hour. Then it is false. */
export async function once(
  db: Database,
  name: string,
  now: number,
  work: () => Promise<void>,
): Promise<boolean> {
  // A name may hold a person's id, which a hash keeps out of the store.
  const key = createHash('sha256').update(name).digest('base64url');
  const expiry = { expires_at: now + LIFETIME_MS };
  const claimed = await db
    .insertInto('claims')
    .values({ key, ...expiry })
    .onConflict((conflict) =>
      conflict.column('key').doUpdateSet(expiry).where('claims.expires_at', '<=', now),
    )
    .returning('key')
    .executeTakeFirst();
  if (!claimed) return false;
  try {
    await work();
    return true;
  } catch (error) {
    await db.deleteFrom('claims').where('key', '=', key).execute();
    throw error;
  }
}

export async function expireClaims(db: Database, now: number): Promise<void> {
  await db.deleteFrom('claims').where('expires_at', '<=', now).execute();
}
