import type { Daily } from '../store/dailies.ts';
import { latestPosts, type Post } from '../store/posts.ts';
import { findSchedule } from '../store/schedules.ts';
import type { Database } from '../store/schema.ts';
import { addDays, type Day, localDay } from './calendar.ts';
import { dailyFor, USUAL_TRACK } from './rotation.ts';

/** Which daily is being played in a place. */
export interface Round {
  readonly day: Day;
  readonly track: string;
  readonly post?: Post;
}

/**
 * In a server with a schedule, the latest post stays open until the next one reveals it. Where
 * there is no such post, the puzzle changes at midnight: the server's, or else UTC's.
 */
export async function roundAt(db: Database, guildId: string | null, at: number): Promise<Round> {
  const schedule = guildId ? await findSchedule(db, guildId) : undefined;
  const { zone = 'UTC', track = USUAL_TRACK } = schedule ?? {};
  const today = localDay(at, zone);
  const post =
    schedule &&
    (await latestPosts(db, schedule.guild_id, 2)).find(({ claimed_at }) => claimed_at <= at);
  const expectsMore = schedule?.due_at != null && schedule.paused === null;
  if (post && post.day >= (expectsMore ? addDays(today, -1) : today)) {
    return { day: post.day, track: post.track, post };
  }
  return { day: today, track };
}

export async function currentDaily(
  db: Database,
  guildId: string | null,
  now: number,
): Promise<Daily> {
  const { day, track } = await roundAt(db, guildId, now);
  return dailyFor(db, day, track, now);
}
