import { hintsText } from '../coach/hint-words.ts';
import type { Daily } from '../store/dailies.ts';
import { formatClock } from '../util/text.ts';
import { numberOf } from './calendar.ts';
import type { DailyResult } from './scoring.ts';

export const dailyName = ({ day }: Pick<Daily, 'day'>): string =>
  `Daily nonogram #${numberOf(day)}`;

/** One line for a player to paste elsewhere. It gives nothing of the picture away. */
export function shareLine({ solve, streak }: DailyResult): string {
  const time = solve.timed ? `⏱️ ${formatClock(solve.ms)}` : 'solved';
  const result = solve.unranked ? 'unranked' : `${time} · ${hintsText(solve.hints)}`;
  return `${dailyName(solve)} · ${result} · 🔥 ${streak}`;
}
