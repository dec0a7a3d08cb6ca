import { clockTime, count } from '../../puzzle/words.ts';
import type { Standing } from '../../store/attempts.ts';

const MEDALS = ['🥇', '🥈', '🥉'];

export const hintsText = (hints: number): string =>
  hints === 0 ? 'no hints' : count(hints, 'hint');

/** A mention shows the person's name, and pings nobody. */
export function standingText(
  { userId, solved, ms, hints }: Standing,
  place: number,
  isOneDay: boolean,
): string {
  const result = isOneDay ? clockTime(ms) : `${solved} solved, average ${clockTime(ms / solved)}`;
  return `${MEDALS.at(place) ?? `${place + 1}\\.`} <@${userId}> ${result}, ${hintsText(hints)}`;
}
