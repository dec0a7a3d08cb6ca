import { recordText } from '../../src/daily/standing-words.ts';
import { mention } from '../../src/discord/markdown.ts';
import type { Standing } from '../../src/store/standings.ts';

const MEDALS = ['🥇', '🥈', '🥉'];

export function standingText(standing: Standing, isOneDay: boolean): string {
  const { place, userId } = standing;
  return `${MEDALS.at(place - 1) ?? `${place}\\.`} ${mention(userId)} ${recordText(standing, isOneDay)}`;
}
