import { hintsText } from '../../src/coach/hint-words.ts';
import { mention } from '../../src/discord/markdown.ts';
import { clockTime } from '../../src/puzzle/words.ts';
import type { Standing } from '../../src/store/standings.ts';

const MEDALS = ['🥇', '🥈', '🥉'];

export function standingText(
  { place, userId, solved, timed, ms, hints }: Standing,
  isOneDay: boolean,
): string {
  const time = timed === 0 ? 'untimed' : `${isOneDay ? '' : 'average '}${clockTime(ms / timed)}`;
  const result = isOneDay ? time : `${solved} solved, ${time}`;
  return `${MEDALS.at(place - 1) ?? `${place}\\.`} ${mention(userId)} ${result}, ${hintsText(hints)}`;
}
