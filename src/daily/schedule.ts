import type { Daily } from '../store/dailies.ts';
import { claimPost, latestPosts, type Post, recordPost, releasePost } from '../store/posts.ts';
import { noteLatest } from '../store/puzzles.ts';
import { amendSchedule, type Schedule } from '../store/schedules.ts';
import type { Database } from '../store/schema.ts';
import { addDays, type Day, instantOf, localDay } from './calendar.ts';
import { dailyFor } from './rotation.ts';

/** The channel refuses the post, and will go on refusing until someone mends it. */
export class Blocked extends Error {}

/** How posts reach Discord. Either method may throw `Blocked`. */
export interface PostSender {
  /** Gives the new message's id. */
  send(schedule: Schedule, daily: Daily): Promise<string>;
  /** The id of the message, if it was sent under this claim but never recorded. */
  find(post: Post): Promise<string | undefined>;
}

export type Posting = 'posted' | 'already up' | 'under way' | { readonly blocked: string };

/**
 * After this, a claim's owner is taken to be dead. If it is only slow, Discord drops the double by
 * its nonce.
 */
export const CLAIM_MS = 45_000;

/** Yesterday's post is still made if it is no later than this. */
const LATEST_MS = 12 * 60 * 60 * 1000;

/** Posts if a day's time has come. Days that were missed altogether are skipped. */
export async function postIfDue(
  db: Database,
  courier: PostSender,
  schedule: Schedule,
  now: number,
): Promise<void> {
  const { time, zone, due_at: dueAt, paused } = schedule;
  if (dueAt === null || dueAt > now || paused !== null) return;
  const today = localDay(now, zone);
  const todays = instantOf(today, time, zone);
  // A queue, an outage or a jump of the clocks can carry a post past midnight.
  const day = todays > now ? addDays(today, -1) : today;
  const instant = instantOf(day, time, zone);
  if (day !== today && (instant < dueAt || now - instant > LATEST_MS)) {
    return amendSchedule(db, schedule, { due_at: todays });
  }

  const result = await postDay(db, courier, schedule, day, now);
  if (result === 'posted' || result === 'already up') {
    await amendSchedule(db, schedule, { due_at: instantOf(addDays(day, 1), time, zone) });
  }
}

/**
 * At most one post for each server and local day. The day is claimed in the store before sending.
 * A claim left by a process that died may or may not have been sent, so the channel is searched.
 */
export async function postDay(
  db: Database,
  courier: PostSender,
  schedule: Schedule,
  day: Day,
  now: number,
): Promise<Posting> {
  const { guild_id, channel_id } = schedule;
  const recent = await latestPosts(db, guild_id, 2);
  const stale = recent.find((post) => post.day === day);
  // A move to a zone further west can turn the date back.
  if (stale?.message_id || recent.some((post) => post.day > day)) return 'already up';
  if (stale && now < stale.claimed_at + CLAIM_MS) return 'under way';

  const post = {
    guild_id,
    day,
    track: stale?.track ?? schedule.track,
    channel_id,
    claimed_at: now,
    message_id: null,
    stacked: 1,
  };
  const daily = await dailyFor(db, day, post.track, now);
  let isClaimed = false;
  try {
    const found = stale && (await courier.find(stale));
    if (!found) isClaimed = await claimPost(db, post, stale);
    if (!found && !isClaimed) return 'under way';
    const messageId = found ?? (await courier.send(schedule, daily));
    await noteLatest(
      db,
      { channelId: found ? stale.channel_id : channel_id, guildId: guild_id },
      daily.puzzle_id,
      now,
    );
    await recordPost(db, post, messageId);
    if (schedule.paused !== null) await amendSchedule(db, schedule, { paused: null });
    return found ? 'already up' : 'posted';
  } catch (error) {
    if (!(error instanceof Blocked)) throw error;
    if (isClaimed) await releasePost(db, post);
    await amendSchedule(db, schedule, { paused: error.message });
    return { blocked: error.message };
  }
}
