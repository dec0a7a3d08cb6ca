import { formatStandingScore } from '../../src/daily/leaderboard-text.ts';
import { formatMention } from '../../src/discord/markdown.ts';
import type { StandingsEntry } from '../../src/store/standings.ts';

const MEDALS = ['🥇', '🥈', '🥉'];

export function formatLeaderboardLine(standing: StandingsEntry, isOneDay: boolean): string {
  const { place, userId } = standing;
  return `${MEDALS.at(place - 1) ?? `${place}\\.`} ${formatMention(userId)} ${formatStandingScore(standing, isOneDay)}`;
}
