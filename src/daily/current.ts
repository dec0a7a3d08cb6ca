import type { Daily } from '../store/dailies.ts';
import { type DailyPost, listLatestPosts } from '../store/posts.ts';
import { findSchedule } from '../store/schedules.ts';
import type { Database } from '../store/schema.ts';
import { addDays, type IsoDate, toLocalDay } from './calendar.ts';
import { DEFAULT_TRACK, getOrCreateDaily } from './rotation.ts';

/** Identifies the daily that is open in a server or a DM, with its post if it has one. */
export interface DailyRound {
  readonly day: IsoDate;
  readonly track: string;
  readonly post?: DailyPost;
}

/**
 * The round that is open at the time `at`. In a server with a schedule, the latest post stays open
 * until the next post reveals its solution. Without such a post, the puzzle changes at midnight in
 * the server's time zone, or in UTC if it has none.
 */
export async function findDailyRound(
  db: Database,
  guildId: string | null,
  at: number,
): Promise<DailyRound> {
  const schedule = guildId ? await findSchedule(db, guildId) : undefined;
  const { zone = 'UTC', track = DEFAULT_TRACK } = schedule ?? {};
  const today = toLocalDay(at, zone);
  const post =
    schedule &&
    (await listLatestPosts(db, schedule.guild_id, 2)).find(({ claimed_at }) => claimed_at <= at);
  const isScheduleActive = schedule?.due_at != null && schedule.paused === null;
  if (post && post.day >= (isScheduleActive ? addDays(today, -1) : today)) {
    return { day: post.day, track: post.track, post };
  }
  return { day: today, track };
}

export async function getCurrentDaily(
  db: Database,
  guildId: string | null,
  now: number,
): Promise<Daily> {
  const { day, track } = await findDailyRound(db, guildId, now);
  return getOrCreateDaily(db, day, track, now);
}
