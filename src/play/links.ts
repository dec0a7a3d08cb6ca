import type { Player } from '../services/player.ts';
import type { Services } from '../services/services.ts';
import { findLinkRow, insertLinkRow } from '../store/links.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { generateToken, hashToken } from './tokens.ts';

/**
 * Links to the web board. Each is for one user in one game, and only its token's hash is stored.
 */

export const LINK_LIFETIME_HOURS = 24;

export interface BoardLink {
  readonly hash: string;
  readonly gameId: string;
  readonly player: Player;
  readonly expiresAt: number;
}

export async function issueLinkToken(
  { db, now }: Services,
  { userId, guildId }: Player,
  gameId: string,
): Promise<string> {
  const token = generateToken();
  await insertLinkRow(db, {
    hash: hashToken(token),
    game_id: gameId,
    user_id: userId,
    guild_id: guildId,
    expires_at: now() + LINK_LIFETIME_HOURS * 60 * 60 * 1000,
  });
  return token;
}

/** Browsers do not send the part after `#`, so the token reaches no log and no referrer. */
export const buildLinkUrl = (baseUrl: string, token: string): string => `${baseUrl}/#${token}`;

export async function resolveLink(
  { db, now }: Services,
  token: string,
): Promise<Result<BoardLink>> {
  const row = await findLinkRow(db, hashToken(token));
  if (!row) return fail('This link leads to no game. Use /nonogram play in Discord for a new one.');
  if (row.expires_at <= now()) {
    const howToRenew = row.shared
      ? 'Press “Open the board” on the game in Discord'
      : `Send /nonogram play puzzle:${row.puzzle_id} in Discord`;
    return fail(`This link has expired, but your game is kept. ${howToRenew} for a new one.`);
  }
  const player = { userId: row.user_id, guildId: row.guild_id, channelId: null };
  return ok({ hash: row.hash, gameId: row.game_id, player, expiresAt: row.expires_at });
}

export const isLinkStored = async ({ db }: Services, { hash }: BoardLink): Promise<boolean> =>
  (await findLinkRow(db, hash)) !== undefined;
