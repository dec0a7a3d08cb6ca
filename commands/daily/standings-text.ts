import { hintsText } from '../../src/coach/hint-words.ts';
import { clockTime } from '../../src/puzzle/words.ts';
import type { Standing } from '../../src/store/attempts.ts';

const MEDALS = ['🥇', '🥈', '🥉'];

/** A mention shows the person's name, and pings nobody. */
export function standingText(
  { userId, solved, ms, hints }: Standing,
  place: number,
  isOneDay: boolean,
): string {
  const result = isOneDay ? clockTime(ms) : `${solved} solved, average ${clockTime(ms / solved)}`;
  return `${MEDALS.at(place) ?? `${place + 1}\\.`} <@${userId}> ${result}, ${hintsText(hints)}`;
}
