import { sql } from 'kysely';
import type { Database } from './schema.ts';
import { scrub } from './sqlite/scrub.ts';

/** A server's data is kept this long after the bot is removed, in case it was by mistake. */
const GRACE_MS = 30 * 24 * 60 * 60 * 1000;

/** Stands in a shared game for someone who has been forgotten. */
const NOBODY = '';

/**
 * Deletes all that is stored about a person. Shared games go on, with their marks unsigned.
 * `onDeleted` is called as soon as the rows have gone, before the slower cleaning of the files.
 */
export async function forgetPerson(
  db: Database,
  userId: string,
  onDeleted?: () => void,
): Promise<void> {
  await db.transaction().execute(async (trx) => {
    // A first stroke that is being stored must start again, and then finds that its link has gone.
    await trx
      .updateTable('games')
      .set((row) => ({ version: row('version', '+', 1) }))
      .where('id', 'in', trx.selectFrom('links').select('game_id').where('user_id', '=', userId))
      .execute();
    for (const table of [
      'drafts',
      'attempts',
      'entrants',
      'totals',
      'solvers',
      'moves',
      'players',
      'links',
      'launches',
      'participants',
      'tickets',
      'activity_users',
    ] as const) {
      await trx.deleteFrom(table).where('user_id', '=', userId).execute();
    }
    await trx
      .updateTable('puzzles')
      .set({ maker_id: null })
      .where('maker_id', '=', userId)
      .execute();
    await trx.deleteFrom('latest_puzzles').where('viewer_id', '=', userId).execute();
    await trx.deleteFrom('games').where('owner_id', '=', userId).where('shared', '=', 0).execute();
    await trx
      .updateTable('games')
      .set({ owner_id: NOBODY })
      .where('owner_id', '=', userId)
      .execute();
    await trx
      .updateTable('games')
      .set((row) => ({
        state: sql<string>`replace(state, ${`"${userId}"`}, ${`"${NOBODY}"`})`,
        version: row('version', '+', 1),
      }))
      .where('state', 'like', `%"${userId}"%`)
      .execute();
  });
  onDeleted?.();
  await scrub(db, userId);
}

export async function noteDeparture(db: Database, guildId: string, now: number): Promise<void> {
  await db
    .insertInto('departures')
    .values({ guild_id: guildId, left_at: now })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function noteReturn(db: Database, guildId: string): Promise<void> {
  await db.deleteFrom('departures').where('guild_id', '=', guildId).execute();
}

/** The servers that have a schedule, and those that the bot is known to have left. */
export async function knownGuilds(
  db: Database,
): Promise<{ scheduled: string[]; departed: string[] }> {
  const ids = async (table: 'schedules' | 'departures'): Promise<string[]> =>
    (await db.selectFrom(table).select('guild_id').execute()).map((row) => row.guild_id);
  return { scheduled: await ids('schedules'), departed: await ids('departures') };
}

export async function expireGuilds(db: Database, now: number): Promise<void> {
  const gone = db
    .selectFrom('departures')
    .select('guild_id')
    .where('left_at', '<=', now - GRACE_MS);
  // The departures go last, so that a sweep cut short is finished by the next.
  for (const table of [
    'schedules',
    'posts',
    'entrants',
    'totals',
    'solvers',
    'latest_puzzles',
    'games',
    'activity_users',
    'departures',
  ] as const) {
    await db.deleteFrom(table).where('guild_id', 'in', gone).execute();
  }
}
