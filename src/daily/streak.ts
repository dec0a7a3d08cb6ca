import { postedDays } from '../store/posts.ts';
import { findSchedule } from '../store/schedules.ts';
import type { Database } from '../store/schema.ts';
import { entriesBy } from '../store/standings.ts';
import { addDays, type Day, localDay } from './calendar.ts';
import { roundAt } from './current.ts';

/** A streak is the person's own, and so is the same wherever they ask for it. */

export interface Streaks {
  readonly streak: number;
  readonly bestStreak: number;
}

/** A server speaks for a person who has solved there within this many days. */
const REGULAR_DAYS = 7;

/** `days` are those on which they solved a daily, in order. */
export async function streaksOf(
  db: Database,
  userId: string,
  days: readonly Day[],
  now: number,
): Promise<Streaks> {
  const entries = await entriesBy(db, userId);
  const excuses = new Map<string, (day: Day) => boolean>();
  for (const guildId of new Set(entries.map(({ guild_id }) => guild_id))) {
    excuses.set(guildId, await excuseIn(db, guildId, now));
  }

  /** Whether the person let a daily go by, after one day and before another. */
  const missedBetween = (last: Day, next: Day): boolean => {
    const first = addDays(last, 1);
    if (first >= next) return false;
    const since = addDays(last, -REGULAR_DAYS);
    const servers = entries.filter(({ day }) => day > since && day <= last);
    for (let day = first; day < next; day = addDays(day, 1)) {
      if (!servers.some(({ guild_id }) => excuses.get(guild_id)?.(day))) return true;
    }
    return false;
  };

  let [run, bestStreak] = [0, 0];
  days.forEach((day, i) => {
    run = i > 0 && !missedBetween(days[i - 1], day) ? run + 1 : 1;
    bestStreak = Math.max(bestStreak, run);
  });
  const last = days.at(-1);
  return { streak: last && !missedBetween(last, localDay(now)) ? run : 0, bestStreak };
}

/** A day is excused if it is still open in the server, or if the server's posts passed it by. */
async function excuseIn(
  db: Database,
  guildId: string,
  now: number,
): Promise<(day: Day) => boolean> {
  const { day: open } = await roundAt(db, guildId, now);
  const isOn = (await findSchedule(db, guildId))?.due_at != null;
  const posted = await postedDays(db, guildId);
  const offered = new Set(posted);
  const [first, last] = [posted[0], posted[posted.length - 1]];
  return (day) => day >= open || (day > first && (isOn || day < last) && !offered.has(day));
}
