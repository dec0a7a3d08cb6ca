import { puzzleFor } from '../catalogue/catalogue.ts';
import { currentDaily } from '../daily/current.ts';
import type { Player } from '../services/player.ts';
import type { Services } from '../services/services.ts';
import { saveLaunch } from '../store/activity.ts';
import { ok, type Result } from '../util/result.ts';
import type { GameServices } from './feed.ts';
import type { Posted } from './posted.ts';
import { findGame, type SavedGame } from './saved-games.ts';
import { startOrResume } from './start.ts';

/** Which game the Activity opens on. A launch carries nothing of ours, so it is noted beforehand. */

/** Time to read and accept Discord's consent screen. */
const LAUNCH_LIFETIME_MS = 5 * 60_000;

/** The id under which the feed tells of someone's launches, for an Activity that is open already. */
export const launchNews = (userId: string): string => `launch:${userId}`;

export async function noteLaunch(
  { db, now, feed }: GameServices,
  { userId, channelId }: Player,
  gameId: string,
): Promise<void> {
  if (!channelId) return;
  const expiresAt = now() + LAUNCH_LIFETIME_MS;
  await saveLaunch(db, {
    user_id: userId,
    channel_id: channelId,
    game_id: gameId,
    expires_at: expiresAt,
  });
  feed.announce({ id: launchNews(userId) });
}

/** The player's own game of a puzzle, even if it is over; or else a new one. */
export async function ownGameOf(
  services: Services,
  player: Player,
  posted: Posted,
): Promise<Result<SavedGame>> {
  const earlier = await findGame(
    services.db,
    { ownerId: player.userId, puzzleId: posted.id },
    services.now(),
  );
  return earlier?.game.end ? ok(earlier) : startOrResume(services, player, posted, false);
}

export async function dailyGame(services: Services, player: Player): Promise<Result<SavedGame>> {
  const daily = await currentDaily(services.db, player.guildId, services.now());
  return ownGameOf(services, player, { id: daily.puzzle_id, puzzle: puzzleFor(daily) });
}
