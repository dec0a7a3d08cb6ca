import type { Database, Schema } from './schema.ts';

/** The puzzle of one day on one track. Once stored, it never changes. */
export type Daily = Schema['dailies'];

export function findDaily(db: Database, day: string, track: string): Promise<Daily | undefined> {
  return db
    .selectFrom('dailies')
    .selectAll()
    .where('day', '=', day)
    .where('track', '=', track)
    .executeTakeFirst();
}

/** Gives the daily that holds: this one, unless another process stored its own first. */
export async function pinDaily(db: Database, daily: Daily): Promise<Daily> {
  await db
    .insertInto('dailies')
    .values(daily)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await findDaily(db, daily.day, daily.track)) ?? daily;
}

/** The last day on which the track had each icon. */
export async function lastUses(db: Database, track: string): Promise<Map<string, string>> {
  const rows = await db
    .selectFrom('dailies')
    .select(['icon', 'day'])
    .where('track', '=', track)
    .orderBy('day')
    .execute();
  return new Map(rows.map(({ icon, day }) => [icon, day]));
}

/** Every daily that was this puzzle, latest first. */
export function dailiesOf(db: Database, puzzleId: string): Promise<Daily[]> {
  return db
    .selectFrom('dailies')
    .selectAll()
    .where('puzzle_id', '=', puzzleId)
    .orderBy('day', 'desc')
    .execute();
}

/** Those of this day and after, on every track. */
export function dailiesFrom(db: Database, day: string): Promise<Daily[]> {
  return db.selectFrom('dailies').selectAll().where('day', '>=', day).execute();
}
