import type { Database, Schema } from './schema.ts';

/** A server's post for one day. The row is a claim until it has a `message_id`. */
export type Post = Schema['posts'];

const keyOf = ({ guild_id, day }: Post): Pick<Post, 'guild_id' | 'day'> => ({ guild_id, day });

/** The server's latest posts, or the latest before some day, newest first. */
export function latestPosts(
  db: Database,
  guildId: string,
  most: number,
  before = '9',
): Promise<Post[]> {
  return db
    .selectFrom('posts')
    .selectAll()
    .where('guild_id', '=', guildId)
    .where('day', '<', before)
    .orderBy('day', 'desc')
    .limit(most)
    .execute();
}

/** True for exactly one of those who try: for a new day, or to take over the same stale claim. */
export async function claimPost(db: Database, post: Post, stale?: Post): Promise<boolean> {
  const claim = stale
    ? db
        .updateTable('posts')
        .set(post)
        .where((where) =>
          where.and({ ...keyOf(stale), claimed_at: stale.claimed_at, message_id: null }),
        )
        .returning('day')
    : db
        .insertInto('posts')
        .values(post)
        .onConflict((conflict) => conflict.doNothing())
        .returning('day');
  return (await claim.executeTakeFirst()) !== undefined;
}

export async function recordPost(db: Database, post: Post, messageId: string): Promise<void> {
  await db
    .updateTable('posts')
    .set({ message_id: messageId })
    .where((where) => where.and(keyOf(post)))
    .execute();
}

/** For a claim under which it is certain that nothing was sent. */
export async function releasePost(db: Database, post: Post): Promise<void> {
  await db
    .deleteFrom('posts')
    .where((where) => where.and({ ...keyOf(post), message_id: null }))
    .execute();
}

export function findPost(db: Database, guildId: string, day: string): Promise<Post | undefined> {
  return db
    .selectFrom('posts')
    .selectAll()
    .where((where) => where.and({ guild_id: guildId, day }))
    .executeTakeFirst();
}

/** The days on which a server's post went out, in order. */
export async function postedDays(db: Database, guildId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('posts')
    .select('day')
    .where('guild_id', '=', guildId)
    .where('message_id', 'is not', null)
    .orderBy('day')
    .execute();
  return rows.map(({ day }) => day);
}
