import type { Database } from './schema.ts';

/** Puzzles that people have made and posted, and who has solved them. */

/** The first to post a puzzle is its maker, and gives it its title. */
export async function noteMaker(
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

/** Does nothing unless someone else made the puzzle. */
export async function noteSolver(
  db: Database,
  puzzleId: string,
  { userId, guildId }: { readonly userId: string; readonly guildId: string | null },
  at: number,
): Promise<void> {
  const made = await db
    .selectFrom('puzzles')
    .select('id')
    .where('id', '=', puzzleId)
    .where('maker_id', '!=', userId)
    .executeTakeFirst();
  if (!made) return;
  await db
    .insertInto('solvers')
    .values({ puzzle_id: puzzleId, user_id: userId, guild_id: guildId, solved_at: at })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Earliest first. */
export function solversOf(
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
