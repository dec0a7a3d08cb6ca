import type { Database, DatabaseSchema } from './schema.ts';

/** A ticket lets an open Activity reconnect, since Discord signs a page in only once. */
export type ActivityTicket = DatabaseSchema['tickets'];

const LIFETIME_MS = 24 * 60 * 60 * 1000;

export async function saveTicket(
  db: Database,
  ticket: Omit<ActivityTicket, 'expires_at'>,
  now: number,
): Promise<void> {
  await db
    .insertInto('tickets')
    .values({ ...ticket, expires_at: now + LIFETIME_MS })
    .execute();
}

/** Finds an unexpired ticket and extends its expiry to a full lifetime from now. */
export function renewTicket(
  db: Database,
  hash: string,
  now: number,
): Promise<ActivityTicket | undefined> {
  return db
    .updateTable('tickets')
    .set({ expires_at: now + LIFETIME_MS })
    .where('hash', '=', hash)
    .where('expires_at', '>', now)
    .returningAll()
    .executeTakeFirst();
}

export async function isTicketStored(db: Database, hash: string): Promise<boolean> {
  const row = await db
    .selectFrom('tickets')
    .select('hash')
    .where('hash', '=', hash)
    .executeTakeFirst();
  return row !== undefined;
}

export async function deleteExpiredTickets(db: Database, now: number): Promise<void> {
  await db.deleteFrom('tickets').where('expires_at', '<=', now).execute();
}
