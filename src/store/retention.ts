import { deleteExpiredActivityData } from './activity.ts';
import { deleteExpiredDrafts } from './drafts.ts';
import { deleteExpiredDrawings } from './drawings.ts';
import { deleteExpiredGames } from './games.ts';
import { deleteExpiredGuildData } from './guilds.ts';
import { deleteExpiredIdempotencyKeys } from './idempotency.ts';
import { deleteExpiredHomeLinks } from './links.ts';
import { deleteExpiredOffers } from './offers.ts';
import { deleteExpiredPuzzles } from './puzzles.ts';
import type { Database } from './schema.ts';
import { emptyLog } from './sqlite/purge.ts';
import { deleteUnusedTestPuzzles } from './test-games.ts';
import { deleteExpiredTickets } from './tickets.ts';

/** Deletes everything that is older than its retention period. docs/data.md lists the periods. */
export async function deleteExpiredData(db: Database, now: number): Promise<void> {
  for (const deleteExpired of [
    deleteExpiredActivityData,
    deleteExpiredTickets,
    deleteExpiredIdempotencyKeys,
    deleteExpiredDrafts,
    deleteExpiredDrawings,
    deleteExpiredGames,
    deleteExpiredHomeLinks,
    deleteExpiredOffers,
    deleteExpiredPuzzles,
    deleteExpiredGuildData,
    deleteUnusedTestPuzzles,
  ]) {
    await deleteExpired(db, now);
  }
  await emptyLog(db);
}
