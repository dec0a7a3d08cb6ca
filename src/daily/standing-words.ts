import { hintsText } from '../coach/hint-words.ts';
import type { Standing } from '../store/standings.ts';
import { formatClock } from '../util/text.ts';

export const PERIOD_TITLES = { today: 'Today', week: 'This week', all: 'All time' } as const;

export type PeriodName = keyof typeof PERIOD_TITLES;

export const PERIODS = Object.keys(PERIOD_TITLES) as PeriodName[];

/** A standing's score, such as "3 solved, average 4:07, no hints". */
export function recordText({ solved, timed, ms, hints }: Standing, isOneDay: boolean): string {
  const time = timed === 0 ? 'untimed' : `${isOneDay ? '' : 'average '}${formatClock(ms / timed)}`;
  return `${isOneDay ? time : `${solved} solved, ${time}`}, ${hintsText(hints)}`;
}
