import type { Database } from './schema.ts';

/** The servers with a daily schedule in which a person has solved a daily, played or been shown a puzzle. */
export async function findServersOf(db: Database, userId: string): Promise<string[]> {
  const known = db
    .selectFrom('entrants')
    .select('guild_id')
    .where('user_id', '=', userId)
    .$castTo<{ guild_id: string | null }>()
    .union(db.selectFrom('games').select('guild_id').where('owner_id', '=', userId))
    .union(db.selectFrom('latest_puzzles').select('guild_id').where('viewer_id', '=', userId))
    .union(db.selectFrom('activity_users').select('guild_id').where('user_id', '=', userId));
  const rows = await db
    .selectFrom('schedules')
    .select('guild_id')
    .where('guild_id', 'in', known.$castTo<{ guild_id: string }>())
    .execute();
  return rows.map((row) => row.guild_id);
}
