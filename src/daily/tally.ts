import { solvesBy } from '../store/attempts.ts';
import type { Database } from '../store/schema.ts';
import type { Day } from './calendar.ts';
import { type Streaks, streaksOf } from './streak.ts';

/** A user's history with the daily puzzle. */
export interface Tally extends Streaks {
  /** The days on which they solved one, in order. */
  readonly days: readonly Day[];
  readonly hints: number;
  /** The best ranked time at each size, smallest size first. */
  readonly bestTimes: readonly { readonly size: number; readonly ms: number }[];
}

export async function tallyOf(db: Database, userId: string, now: number): Promise<Tally> {
  const solves = await solvesBy(db, userId);
  const days = [...new Set(solves.map(({ day }) => day))];
  const bestMsBySize = new Map<number, number>();
  for (const { size, ms, timed, unranked } of solves) {
    if (timed && !unranked) bestMsBySize.set(size, Math.min(ms, bestMsBySize.get(size) ?? ms));
  }
  return {
    ...(await streaksOf(db, userId, days, now)),
    days,
    hints: solves.reduce((sum, { hints }) => sum + hints, 0),
    bestTimes: Array.from(bestMsBySize, ([size, ms]) => ({ size, ms })).sort(
      (a, b) => a.size - b.size,
    ),
  };
}
