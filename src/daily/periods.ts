import type { Services } from '../services/services.ts';
import { type Standing, standingsIn } from '../store/standings.ts';
import { addDays, weekdayOf } from './calendar.ts';
import { roundAt } from './current.ts';
import type { PeriodName } from './standing-words.ts';

const LEADERBOARD_SIZE = 10;

/** A server's top places for a period, plus this user's place if it is further down. */
export async function standingsOver(
  { db, now }: Services,
  guildId: string,
  period: PeriodName,
  userId: string,
): Promise<Standing[]> {
  const { day } = await roundAt(db, guildId, now());
  const from = period === 'week' ? addDays(day, -weekdayOf(day)) : day;
  return standingsIn(
    db,
    guildId,
    period === 'all' ? undefined : { from, to: day },
    LEADERBOARD_SIZE,
    userId,
  );
}
