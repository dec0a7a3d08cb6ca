import type { Database, DatabaseSchema } from './schema.ts';

/**
 * The daily's message in one server on one day. A process claims the post by inserting the row, and
 * sets `message_id` once the message has been sent.
 */
export type DailyPost = DatabaseSchema['posts'];

const toPostKey = ({ guild_id, day }: DailyPost): Pick<DailyPost, 'guild_id' | 'day'> => ({
  guild_id,
  day,
});

/** Lists a server's latest posts, newest first. The default for `before` sorts after every date. */
export function listLatestPosts(
  db: Database,
  guildId: string,
  limit: number,
  before = '9',
): Promise<DailyPost[]> {
  return db
    .selectFrom('posts')
    .selectAll()
    .where('guild_id', '=', guildId)
    .where('day', '<', before)
    .orderBy('day', 'desc')
    .limit(limit)
    .execute();
}

/**
 * Claims the right to send a post: either a new one, or by taking over a `stale` claim. If several
 * processes try, exactly one gets true.
 */
export async function claimPost(
  db: Database,
  post: DailyPost,
  stale?: DailyPost,
): Promise<boolean> {
  const claim = stale
    ? db
        .updateTable('posts')
        .set(post)
        .where((where) =>
          where.and({ ...toPostKey(stale), claimed_at: stale.claimed_at, message_id: null }),
        )
        .returning('day')
    : db
        .insertInto('posts')
        .values(post)
        .onConflict((conflict) => conflict.doNothing())
        .returning('day');
  return (await claim.executeTakeFirst()) !== undefined;
}

export async function markPostSent(
  db: Database,
  post: DailyPost,
  messageId: string,
): Promise<void> {
  await db
    .updateTable('posts')
    .set({ message_id: messageId })
    .where((where) => where.and(toPostKey(post)))
    .execute();
}

/** Gives up a claim. Call this only when it is certain that no message was sent. */
export async function releasePostClaim(db: Database, post: DailyPost): Promise<void> {
  await db
    .deleteFrom('posts')
    .where((where) => where.and({ ...toPostKey(post), message_id: null }))
    .execute();
}

export function findPost(
  db: Database,
  guildId: string,
  day: string,
): Promise<DailyPost | undefined> {
  return db
    .selectFrom('posts')
    .selectAll()
    .where((where) => where.and({ guild_id: guildId, day }))
    .executeTakeFirst();
}

/** Lists the days on which a server's post was sent, earliest first. */
export async function listPostedDays(db: Database, guildId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('posts')
    .select('day')
    .where('guild_id', '=', guildId)
    .where('message_id', 'is not', null)
    .orderBy('day')
    .execute();
  return rows.map(({ day }) => day);
}
