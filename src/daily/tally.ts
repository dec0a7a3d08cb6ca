import type { Solve } from '../store/attempts.ts';
import { addDays, type Day } from './calendar.ts';

/** A person's history with the daily puzzle. */
export interface Tally {
  /** The days on which they solved one, in order. */
  readonly days: readonly Day[];
  readonly streak: number;
  readonly bestStreak: number;
  readonly hints: number;
  /** Of ranked solves, by size, smallest first. */
  readonly bestTimes: readonly { readonly size: number; readonly ms: number }[];
}

/** A streak lives on through `today`, which can still be solved. */
export function tallyOf(solves: readonly Solve[], today: Day): Tally {
  const days = [...new Set(solves.map(({ day }) => day))].sort();
  let [run, bestStreak] = [0, 0];
  days.forEach((day, i) => {
    run = days[i - 1] === addDays(day, -1) ? run + 1 : 1;
    bestStreak = Math.max(bestStreak, run);
  });

  const best = new Map<number, number>();
  for (const { size, ms, unranked } of solves) {
    if (!unranked) best.set(size, Math.min(ms, best.get(size) ?? ms));
  }
  return {
    days,
    streak: (days.at(-1) ?? '') >= addDays(today, -1) ? run : 0,
    bestStreak,
    hints: solves.reduce((sum, { hints }) => sum + hints, 0),
    bestTimes: Array.from(best, ([size, ms]) => ({ size, ms })).sort((a, b) => a.size - b.size),
  };
}
