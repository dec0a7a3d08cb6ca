import { type DeleteQueryBuilder, type DeleteResult, sql } from 'kysely';
import { runGuardedWrite } from './guarded-write.ts';
import type { Database, DatabaseSchema } from './schema.ts';

/**
 * Queries for test games: the games of a puzzle that has only ever been test-played in the editor.
 * Once the puzzle is saved for any other purpose, they are ordinary games.
 */

export const MAX_TEST_GAMES = 3;

/** A puzzle is saved just before its game is, so a new one is not taken to be unused. */
const UNUSED_PUZZLE_GRACE_MS = 60_000;

/** The value is a literal, so that SQLite can use the partial index. */
const IS_TEST = sql<boolean>`is_test = 1`;

/** Deletes a user's test games, with their puzzles, except the latest few and `keptId`. */
export async function deleteOldTestGames(
  db: Database,
  ownerId: string,
  keptId: string,
): Promise<void> {
  const hasTestPuzzle = sql<boolean>`exists (
    select 1 from puzzles where puzzles.id = games.puzzle_id and ${IS_TEST}
  )`;
  const games = await db
    .selectFrom('games')
    .select(['id', 'puzzle_id', 'touched_at'])
    .where('owner_id', '=', ownerId)
    .where('id', '!=', keptId)
    .where(hasTestPuzzle)
    .orderBy('touched_at', 'desc')
    .orderBy('id')
    .execute();
  for (const { id, puzzle_id, touched_at } of games.slice(MAX_TEST_GAMES - 1)) {
    await runGuardedWrite(db, db.deleteFrom('games').where('id', '=', id).where(hasTestPuzzle), [
      // If the puzzle has been saved since, another game of it may be about to start.
      buildUnusedPuzzleDeletion(db, touched_at).where('id', '=', puzzle_id),
    ]);
  }
}

/** Deletes the test puzzles whose games have all gone. */
export async function deleteUnusedTestPuzzles(db: Database, now: number): Promise<void> {
  await buildUnusedPuzzleDeletion(db, now - UNUSED_PUZZLE_GRACE_MS).execute();
}

function buildUnusedPuzzleDeletion(
  db: Database,
  savedBy: number,
): DeleteQueryBuilder<DatabaseSchema, 'puzzles', DeleteResult> {
  return db
    .deleteFrom('puzzles')
    .where(IS_TEST)
    .where('posted_at', '<=', savedBy)
    .where(({ not, exists, selectFrom }) =>
      not(exists(selectFrom('games').select('games.id').whereRef('puzzle_id', '=', 'puzzles.id'))),
    );
}
