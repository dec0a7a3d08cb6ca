import type { Daily } from '../store/dailies.ts';
import { latestPosts, type Post } from '../store/posts.ts';
import { findSchedule } from '../store/schedules.ts';
import type { Database } from '../store/schema.ts';
import { addDays, type Day, localDay } from './calendar.ts';
import { dailyFor, USUAL_TRACK } from './rotation.ts';

/** Identifies the daily that is open in a server or a DM, with its post if it has one. */
export interface Round {
  readonly day: Day;
  readonly track: string;
  readonly post?: Post;
}

/**
 * The round that is open at the time `at`. In a server with a schedule, the latest post stays open
 * until the next post reveals its solution. Without such a post, the puzzle changes at midnight in
 * the server's time zone, or in UTC if it has none.
 */
export async function roundAt(db: Database, guildId: string | null, at: number): Promise<Round> {
  const schedule = guildId ? await findSchedule(db, guildId) : undefined;
  const { zone = 'UTC', track = USUAL_TRACK } = schedule ?? {};
  const today = localDay(at, zone);
  const post =
    schedule &&
    (await latestPosts(db, schedule.guild_id, 2)).find(({ claimed_at }) => claimed_at <= at);
  const isScheduleActive = schedule?.due_at != null && schedule.paused === null;
  if (post && post.day >= (isScheduleActive ? addDays(today, -1) : today)) {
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
