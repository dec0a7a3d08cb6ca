import { formatHintCount } from '../coach/hint-text.ts';
import type { Daily } from '../store/dailies.ts';
import { formatClock } from '../util/text.ts';
import { toDailyNumber } from './calendar.ts';
import type { DailyResult } from './scoring.ts';

export const formatDailyName = ({ day }: Pick<Daily, 'day'>): string =>
  `Daily nonogram #${toDailyNumber(day)}`;

/** One line for a player to paste elsewhere. It gives nothing of the picture away. */
export function formatShareLine({ solve, streak }: DailyResult): string {
  const time = solve.timed ? `⏱️ ${formatClock(solve.ms)}` : 'solved';
  const result = solve.unranked ? 'unranked' : `${time} · ${formatHintCount(solve.hints)}`;
  return `${formatDailyName(solve)} · ${result} · 🔥 ${streak}`;
}
