import { expireActivity } from './activity.ts';
import { expireClaims } from './claims.ts';
import { expireDrafts } from './drafts.ts';
import { expireGuilds } from './erase.ts';
import { expireGames } from './games.ts';
import { expirePuzzles } from './puzzles.ts';
import type { Database } from './schema.ts';
import { scrub } from './sqlite/scrub.ts';
import { expireTickets } from './tickets.ts';

/** Deletes all that has outlived the time that docs/data.md states. */
export async function sweep(db: Database, now: number): Promise<void> {
  for (const expire of [
    expireActivity,
    expireTickets,
    expireClaims,
    expireDrafts,
    expireGames,
    expirePuzzles,
    expireGuilds,
  ]) {
    await expire(db, now);
  }
  await scrub(db);
}
