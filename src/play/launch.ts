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

/**
 * Decides which game the Activity opens. Discord's launch cannot carry a game's id, so the id is
 * stored just before the launch.
 */

/** Long enough to read and accept Discord's consent screen. */
const LAUNCH_LIFETIME_MS = 5 * 60_000;

/** The feed topic for a user's launches, so that an Activity that is already open sees them. */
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

/** The player's own game of a puzzle, even if it is over. Starts one if they have none. */
export async function ownGameOf(
  services: Services,
  player: Player,
  stored: Posted,
): Promise<Result<SavedGame>> {
  const earlier = await findGame(
    services.db,
    { ownerId: player.userId, puzzleId: stored.id },
    services.now(),
  );
  return earlier?.game.end ? ok(earlier) : startOrResume(services, player, stored, false);
}

export async function dailyGame(services: Services, player: Player): Promise<Result<SavedGame>> {
  const daily = await currentDaily(services.db, player.guildId, services.now());
  return ownGameOf(services, player, { id: daily.puzzle_id, puzzle: puzzleFor(daily) });
}
