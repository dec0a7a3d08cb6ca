import { listSolvedAttempts } from '../store/attempts.ts';
import type { Database } from '../store/schema.ts';
import type { IsoDate } from './calendar.ts';
import { computeStreaks, type Streaks } from './streak.ts';

/** A user's history with the daily puzzle. */
export interface DailyStats extends Streaks {
  /** The days on which they solved one, in order. */
  readonly days: readonly IsoDate[];
  readonly hints: number;
  /** The best ranked time at each size, smallest size first. */
  readonly bestTimes: readonly { readonly size: number; readonly ms: number }[];
}

export async function loadDailyStats(
  db: Database,
  userId: string,
  now: number,
): Promise<DailyStats> {
  const solves = await listSolvedAttempts(db, userId);
  const days = [...new Set(solves.map(({ day }) => day))];
  const bestMsBySize = new Map<number, number>();
  for (const { size, ms, timed, unranked } of solves) {
    if (timed && !unranked) bestMsBySize.set(size, Math.min(ms, bestMsBySize.get(size) ?? ms));
  }
  return {
    ...(await computeStreaks(db, userId, days, now)),
    days,
    hints: solves.reduce((sum, { hints }) => sum + hints, 0),
    bestTimes: Array.from(bestMsBySize, ([size, ms]) => ({ size, ms })).sort(
      (a, b) => a.size - b.size,
    ),
  };
}
