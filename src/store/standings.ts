import { sql } from 'kysely';
import type { Solve } from './attempts.ts';
import type { Database } from './schema.ts';

/** Puts a solve on a server's standings. False if the person has one there for that day. */
export function enter(db: Database, guildId: string, solve: Solve): Promise<boolean> {
  const { user_id, day, puzzle_id, timed, ms, hints } = solve;
  const who = { guild_id: guildId, user_id };
  return db.transaction().execute(async (trx) => {
    const entered = await trx
      .insertInto('entrants')
      .values({ ...who, day, puzzle_id })
      .onConflict((conflict) => conflict.doNothing())
      .returning('day')
      .executeTakeFirst();
    if (!entered || solve.unranked) return entered !== undefined;
    await trx
      .insertInto('totals')
      .values({ ...who, solved: 1, timed, ms, hints })
      .onConflict((conflict) =>
        conflict.columns(['guild_id', 'user_id']).doUpdateSet((row) => ({
          solved: row('totals.solved', '+', 1),
          timed: row('totals.timed', '+', timed),
          ms: row('totals.ms', '+', ms),
          hints: row('totals.hints', '+', hints),
        })),
      )
      .execute();
    return true;
  });
}

/** A person's ranked solves over some days. `ms` is the sum of those that were `timed`. */
export interface Standing {
  /** From 1. */
  readonly place: number;
  readonly userId: string;
  readonly solved: number;
  readonly timed: number;
  readonly ms: number;
  readonly hints: number;
}

/** Both days are included. */
export interface Period {
  readonly from: string;
  readonly to: string;
}

/** Most solves, then fewest hints, then the best average time. Someone with no time comes last. */
const ORDER = sql`solved desc, hints, timed = 0, 1.0 * ms / nullif(timed, 0), user_id`;

/** The first `most` places over a period or all time, and that of one person wherever it is. */
export async function standingsIn(
  db: Database,
  guildId: string,
  period: Period | undefined,
  most: number,
  userId = '',
): Promise<Standing[]> {
  const sums = period
    ? sql`
        select user_id, count(*) as solved, sum(timed) as timed, sum(ms) as ms, sum(hints) as hints
        from entrants join attempts using (user_id, day, puzzle_id)
        where guild_id = ${guildId} and day between ${period.from} and ${period.to} and unranked = 0
        group by user_id`
    : sql`select * from totals where guild_id = ${guildId}`;
  const ranked = sql<Record<keyof Standing | 'user_id', string | number>>`(
    select *, row_number() over (order by ${ORDER}) as place from (${sums}) as sums
  )`;
  const rows = await db
    .selectFrom(ranked.as('ranked'))
    .selectAll()
    .where((where) => where.or([where('place', '<=', most), where('user_id', '=', userId)]))
    .orderBy('place')
    .execute();
  return rows.map((row) => ({
    place: Number(row.place),
    userId: `${row.user_id}`,
    solved: Number(row.solved),
    timed: Number(row.timed),
    ms: Number(row.ms),
    hints: Number(row.hints),
  }));
}

/** Everyone who has solved a server's daily, ranked or not. */
export async function solversOfDay(db: Database, guildId: string, day: string): Promise<string[]> {
  const rows = await db
    .selectFrom('entrants')
    .select('user_id')
    .where((where) => where.and({ guild_id: guildId, day }))
    .orderBy('user_id')
    .execute();
  return rows.map((row) => row.user_id);
}

/** The servers in which a person has solved a daily, with the days. */
export function entriesBy(
  db: Database,
  userId: string,
): Promise<{ guild_id: string; day: string }[]> {
  return db
    .selectFrom('entrants')
    .select(['guild_id', 'day'])
    .where('user_id', '=', userId)
    .execute();
}
