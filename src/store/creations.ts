import type { Database } from './schema.ts';

/**
 * Queries for puzzles that users have created and posted: who made each one, and who has solved it.
 */

/** Saves a puzzle's maker and title. The first user to post a puzzle stays its maker. */
export async function savePuzzleMaker(
  db: Database,
  puzzleId: string,
  makerId: string,
  title: string | undefined,
): Promise<void> {
  await db
    .updateTable('puzzles')
    .set((row) => ({ maker_id: makerId, title: row.fn.coalesce('title', row.val(title ?? null)) }))
    .where((where) => where.and({ id: puzzleId, maker_id: null }))
    .execute();
}

/** Records that a user has solved a puzzle. Does nothing unless another user made that puzzle. */
export async function saveCreatedPuzzleSolve(
  db: Database,
  puzzleId: string,
  { userId, guildId }: { readonly userId: string; readonly guildId: string | null },
  solvedAt: number,
): Promise<void> {
  const madeByAnother = await db
    .selectFrom('puzzles')
    .select('id')
    .where('id', '=', puzzleId)
    .where('maker_id', '!=', userId)
    .executeTakeFirst();
  if (!madeByAnother) return;
  await db
    .insertInto('solvers')
    .values({ puzzle_id: puzzleId, user_id: userId, guild_id: guildId, solved_at: solvedAt })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Lists the users who have solved a user-made puzzle, earliest first. */
export function listCreatedPuzzleSolvers(
  db: Database,
  puzzleId: string,
): Promise<{ userId: string; guildId: string | null }[]> {
  return db
    .selectFrom('solvers')
    .select(['user_id as userId', 'guild_id as guildId'])
    .where('puzzle_id', '=', puzzleId)
    .orderBy('solved_at')
    .execute();
}
