import { expireActivity } from './activity.ts';
import { expireClaims } from './claims.ts';
import { expireDrafts } from './drafts.ts';
import { expireGuilds } from './erase.ts';
import { expireGames } from './games.ts';
import { expirePuzzles } from './puzzles.ts';
import type { Database } from './schema.ts';
import { scrub } from './sqlite/scrub.ts';
import { expireTickets } from './tickets.ts';

/** Deletes everything that is older than its retention period. docs/data.md lists the periods. */
export async function sweep(db: Database, now: number): Promise<void> {
  for (const deleteExpired of [
    expireActivity,
    expireTickets,
    expireClaims,
    expireDrafts,
    expireGames,
    expirePuzzles,
    expireGuilds,
  ]) {
    await deleteExpired(db, now);
  }
  await scrub(db);
}
