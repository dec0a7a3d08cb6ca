import type { UpdateQueryBuilder, UpdateResult } from 'kysely';
import type { Database, Schema } from './schema.ts';

export type Attempt = Schema['attempts'];

/** One person and one daily. */
export type AttemptKey = Pick<Attempt, 'user_id' | 'day' | 'puzzle_id' | 'size'>;

export type Solve = Attempt & { readonly ms: number };

/** A change to the attempt, which is made if need be. Once it is solved, nothing changes it. */
async function whileUnsolved(
  db: Database,
  key: AttemptKey,
): Promise<{ update: UpdateQueryBuilder<Schema, 'attempts', 'attempts', UpdateResult> }> {
  await db
    .insertInto('attempts')
    .values({ ...key, hints: 0, unranked: 0 })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return { update: db.updateTable('attempts').where((where) => where.and({ ...key, ms: null })) };
}

export async function startClock(db: Database, key: AttemptKey, now: number): Promise<void> {
  await (await whileUnsolved(db, key)).update
    .set({ started_at: now })
    .where('started_at', 'is', null)
    .execute();
}

export async function countHint(db: Database, key: AttemptKey): Promise<void> {
  await (await whileUnsolved(db, key)).update
    .set((row) => ({ hints: row('hints', '+', 1) }))
    .execute();
}

export async function unrank(db: Database, key: AttemptKey): Promise<void> {
  await (await whileUnsolved(db, key)).update.set({ unranked: 1 }).execute();
}

/** The time runs from the start of the clock, or from `since` if it was never started. */
export async function recordSolve(
  db: Database,
  key: AttemptKey,
  at: number,
  since: number,
): Promise<void> {
  const { update } = await whileUnsolved(db, key);
  const attempt = await db
    .selectFrom('attempts')
    .select('started_at')
    .where((where) => where.and(key))
    .executeTakeFirst();
  await update.set({ ms: Math.max(0, at - (attempt?.started_at ?? since)) }).execute();
}

/** Puts the person's attempt on a server's standings. False if that day is there already. */
export async function enter(
  db: Database,
  guildId: string,
  { user_id, day, puzzle_id }: AttemptKey,
): Promise<boolean> {
  const entered = await db
    .insertInto('entrants')
    .values({ guild_id: guildId, user_id, day, puzzle_id })
    .onConflict((conflict) => conflict.doNothing())
    .returning('day')
    .executeTakeFirst();
  return entered !== undefined;
}

export function solvesBy(db: Database, userId: string): Promise<Solve[]> {
  return db
    .selectFrom('attempts')
    .selectAll()
    .where('user_id', '=', userId)
    .where('ms', 'is not', null)
    .orderBy('day')
    .$castTo<Solve>()
    .execute();
}

/** A person's ranked solves over some days. */
export interface Standing {
  readonly userId: string;
  readonly solved: number;
  readonly ms: number;
  readonly hints: number;
}

/** Most solves first, then fewest hints, then least time. Both days are included. */
export async function standingsIn(
  db: Database,
  guildId: string,
  from: string,
  to: string,
): Promise<Standing[]> {
  const rows = await db
    .selectFrom('entrants')
    .innerJoin('attempts', (join) =>
      join
        .onRef('attempts.user_id', '=', 'entrants.user_id')
        .onRef('attempts.day', '=', 'entrants.day')
        .onRef('attempts.puzzle_id', '=', 'entrants.puzzle_id'),
    )
    .select(({ fn }) => [
      'entrants.user_id',
      fn.countAll().as('solved'),
      fn.sum('ms').as('ms'),
      fn.sum('hints').as('hints'),
    ])
    .where('guild_id', '=', guildId)
    .where((where) => where.between('entrants.day', from, to))
    .where('unranked', '=', 0)
    .groupBy('entrants.user_id')
    .orderBy('entrants.user_id')
    .execute();
  return rows
    .map((row) => ({
      userId: row.user_id,
      solved: Number(row.solved),
      ms: Number(row.ms),
      hints: Number(row.hints),
    }))
    .sort((a, b) => b.solved - a.solved || a.hints - b.hints || a.ms - b.ms);
}

export async function solverCount(db: Database, guildId: string, day: string): Promise<number> {
  const { solvers } = await db
    .selectFrom('entrants')
    .select(({ fn }) => fn.countAll().as('solvers'))
    .where((where) => where.and({ guild_id: guildId, day }))
    .executeTakeFirstOrThrow();
  return Number(solvers);
}
