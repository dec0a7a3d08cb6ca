import { formatHintCount } from '../coach/hint-text.ts';
import type { StandingsEntry } from '../store/standings.ts';
import { formatClock } from '../util/text.ts';

export const PERIOD_TITLES = { today: 'Today', week: 'This week', all: 'All time' } as const;

export type LeaderboardPeriod = keyof typeof PERIOD_TITLES;

export const LEADERBOARD_PERIODS = Object.keys(PERIOD_TITLES) as LeaderboardPeriod[];

/** A standing's score, such as "3 solved, average 4:07, no hints". */
export function formatStandingScore(
  { solved, timed, ms, hints }: StandingsEntry,
  isOneDay: boolean,
): string {
  const time = timed === 0 ? 'untimed' : `${isOneDay ? '' : 'average '}${formatClock(ms / timed)}`;
  return `${isOneDay ? time : `${solved} solved, ${time}`}, ${formatHintCount(hints)}`;
}
