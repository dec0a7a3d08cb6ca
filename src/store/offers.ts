import { sql } from 'kysely';
import { toMakerAttempt } from './attempts.ts';
import type { Daily } from './dailies.ts';
import { runGuardedWrite } from './guarded-write.ts';
import { runLimitedInsert, selectRowIf } from './limited-insert.ts';
import type { Database, DatabaseSchema } from './schema.ts';

/** A puzzle that a member has offered as their server's daily. It is queued once it has a `day`. */
export type DailyOffer = DatabaseSchema['offers'];

/** PostgreSQL's code for a write that would break a unique constraint. */
const UNIQUE_VIOLATION = '23505';

/** Lists a server's offers, oldest first. */
export function listOffers(db: Database, guildId: string): Promise<DailyOffer[]> {
  return db
    .selectFrom('offers')
    .selectAll()
    .where('guild_id', '=', guildId)
    .orderBy('offered_at')
    .orderBy('id')
    .execute();
}

/** Returns false if the server already has an offer of that puzzle, or if a limit is reached. */
export async function saveOfferIfAllowed(
  db: Database,
  offer: DailyOffer,
  { perMaker, perServer }: { readonly perMaker: number; readonly perServer: number },
): Promise<boolean> {
  const { guild_id, user_id } = offer;
  const hasRoom = sql<boolean>`(
    select count(*) < ${perServer} and count(*) filter (where user_id = ${user_id}) < ${perMaker}
    from offers where guild_id = ${guild_id}
  )`;
  const insert = db
    .insertInto('offers')
    .columns(Object.keys(offer) as (keyof DailyOffer)[])
    .expression(selectRowIf(offer, hasRoom))
    .onConflict((conflict) => conflict.doNothing())
    .returning('id');
  return (await runLimitedInsert(db, `offers ${guild_id}`, insert)) !== undefined;
}

/**
 * Applies the change, unless the offer has gone or its day has changed since it was read, or
 * another offer has the new day. Returns whether it did.
 */
export async function updateOfferIfUnchanged(
  db: Database,
  { id, guild_id, day }: DailyOffer,
  change: Partial<Pick<DailyOffer, 'title' | 'day' | 'expires_at'>>,
): Promise<boolean> {
  const rivals = db
    .selectFrom('offers')
    .select('id')
    .where((where) => where.and({ guild_id, day: change.day ?? '' }))
    .where('id', '!=', id);
  try {
    const updated = await db
      .updateTable('offers')
      .set(change)
      .where((where) => where.and({ id, day }))
      .where(({ not, exists }) => not(exists(rivals)))
      .returning('id')
      .executeTakeFirst();
    return updated !== undefined;
  } catch (error) {
    // In PostgreSQL, two updates at once can both find the day free.
    if (error instanceof Error && 'code' in error && error.code === UNIQUE_VIOLATION) return false;
    throw error;
  }
}

/** Returns false if the offer has gone, or its day has changed, since it was read. */
export async function deleteOfferIfUnchanged(
  db: Database,
  { id, day }: DailyOffer,
): Promise<boolean> {
  const deleted = await db
    .deleteFrom('offers')
    .where((where) => where.and({ id, day }))
    .returning('id')
    .executeTakeFirst();
  return deleted !== undefined;
}

/** The offer that is queued for this day, or else the earliest whose own day was missed. */
export async function findDueOffer(
  db: Database,
  guildId: string,
  day: string,
): Promise<DailyOffer | undefined> {
  const due = await db
    .selectFrom('offers')
    .selectAll()
    .where('guild_id', '=', guildId)
    .where('day', '<=', day)
    .orderBy('day')
    .execute();
  return due.find((offer) => offer.day === day) ?? due.at(0);
}

/**
 * Replaces an offer with its daily and its maker's unranked attempt, all at once. Returns false if
 * the offer has changed since it was read, or if the day has a daily on that track already.
 */
export function replaceOfferWithDaily(
  db: Database,
  { id, day, user_id }: DailyOffer,
  daily: Daily,
  size: number,
): Promise<boolean> {
  const existing = db
    .selectFrom('dailies')
    .select('day')
    .where((where) => where.and({ day: daily.day, track: daily.track }));
  const attempt = toMakerAttempt({ user_id, day: daily.day, puzzle_id: daily.puzzle_id, size });
  return runGuardedWrite(
    db,
    db
      .deleteFrom('offers')
      .where((where) => where.and({ id, day }))
      .where(({ not, exists }) => not(exists(existing))),
    [
      db.insertInto('dailies').values(daily),
      db
        .insertInto('attempts')
        .values(attempt)
        .onConflict((conflict) =>
          conflict
            .columns(['user_id', 'day', 'puzzle_id'])
            .doUpdateSet({ unranked: 1, is_maker: 1 })
            .where('attempts.ms', 'is', null),
        ),
    ],
  );
}

/** The reverse of `replaceOfferWithDaily`. It does nothing if the maker has been forgotten since. */
export async function replaceDailyWithOffer(
  db: Database,
  { day, track, puzzle_id }: Daily,
  offer: DailyOffer,
): Promise<void> {
  const { user_id } = offer;
  await runGuardedWrite(
    db,
    db.deleteFrom('dailies').where((where) => where.and({ day, track, maker_id: user_id })),
    [
      db
        .insertInto('offers')
        .values(offer)
        .onConflict((conflict) => conflict.doNothing()),
      db.deleteFrom('attempts').where((where) => where.and({ user_id, day, puzzle_id, ms: null })),
    ],
  );
}

export async function deleteExpiredOffers(db: Database, now: number): Promise<void> {
  await db.deleteFrom('offers').where('expires_at', '<=', now).execute();
}
