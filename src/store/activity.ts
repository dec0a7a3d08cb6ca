import type { Database, DatabaseSchema } from './schema.ts';

/**
 * Queries for the Discord Activity: pending launches, the participants in each instance, and the
 * users who have been able to open it.
 */

export async function saveLaunch(db: Database, launch: DatabaseSchema['launches']): Promise<void> {
  await db
    .insertInto('launches')
    .values(launch)
    .onConflict((conflict) => conflict.column('user_id').doUpdateSet(launch))
    .execute();
}

/**
 * Returns the id of the game that the user has just asked to play in this channel, and deletes the
 * launch so that it is used only once.
 */
export async function consumeLaunch(
  db: Database,
  userId: string,
  channelId: string,
  now: number,
): Promise<string | undefined> {
  const row = await db
    .deleteFrom('launches')
    .where((where) => where.and({ user_id: userId, channel_id: channelId }))
    .where('expires_at', '>', now)
    .returning('game_id')
    .executeTakeFirst();
  return row?.game_id;
}

export type ParticipantRow = DatabaseSchema['participants'];

export async function saveParticipant(db: Database, participant: ParticipantRow): Promise<void> {
  await db
    .insertInto('participants')
    .values(participant)
    .onConflict((conflict) => conflict.columns(['instance_id', 'user_id']).doUpdateSet(participant))
    .execute();
}

/**
 * Marks a participant as present until the given time. It never inserts a row, so it cannot bring
 * back a user whose data has been deleted.
 */
export async function updateParticipantPresence(
  db: Database,
  instanceId: string,
  userId: string,
  until: number,
): Promise<void> {
  await db
    .updateTable('participants')
    .set({ here_until: until })
    .where((where) => where.and({ instance_id: instanceId, user_id: userId }))
    .execute();
}

/**
 * Lists an instance's participants, including those who have left but whose rows have not expired.
 */
export function listInstanceParticipants(
  db: Database,
  instanceId: string,
): Promise<ParticipantRow[]> {
  return db
    .selectFrom('participants')
    .selectAll()
    .where('instance_id', '=', instanceId)
    .orderBy('user_id')
    .execute();
}

type ActivityUser = { readonly userId: string; readonly guildId: string | null };

const toActivityUserKey = ({
  userId,
  guildId,
}: ActivityUser): { user_id: string; guild_id: string } => ({
  user_id: userId,
  guild_id: guildId ?? '',
});

/** Records that Discord has let this user open the Activity in this server. */
export async function saveActivityUser(
  db: Database,
  user: ActivityUser,
  now: number,
): Promise<void> {
  await db
    .insertInto('activity_users')
    .values({ ...toActivityUserKey(user), opened_at: now })
    .onConflict((conflict) =>
      conflict.columns(['user_id', 'guild_id']).doUpdateSet({ opened_at: now }),
    )
    .execute();
}

export async function isActivityUser(db: Database, user: ActivityUser): Promise<boolean> {
  const row = await db
    .selectFrom('activity_users')
    .select('opened_at')
    .where((where) => where.and(toActivityUserKey(user)))
    .executeTakeFirst();
  return row !== undefined;
}

export async function deleteActivityUser(db: Database, user: ActivityUser): Promise<void> {
  await db
    .deleteFrom('activity_users')
    .where((where) => where.and(toActivityUserKey(user)))
    .execute();
}

const ACTIVITY_USER_LIFETIME_MS = 90 * 24 * 60 * 60 * 1000;
/** A participant who returns to an instance within this time finds their game still open. */
const PARTICIPANT_RETENTION_MS = 60 * 60 * 1000;

export async function deleteExpiredActivityData(db: Database, now: number): Promise<void> {
  await db.deleteFrom('launches').where('expires_at', '<=', now).execute();
  await db
    .deleteFrom('activity_users')
    .where('opened_at', '<=', now - ACTIVITY_USER_LIFETIME_MS)
    .execute();
  await db
    .deleteFrom('participants')
    .where('here_until', '<=', now - PARTICIPANT_RETENTION_MS)
    .execute();
}
