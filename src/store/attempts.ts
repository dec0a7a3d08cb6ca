import { sql, type UpdateQueryBuilder, type UpdateResult } from 'kysely';
import type { Database, Schema } from './schema.ts';

export type DailyAttempt = Schema['attempts'];

/** One person and one daily. */
export type AttemptKey = Pick<DailyAttempt, 'user_id' | 'day' | 'puzzle_id' | 'size'>;

export type Solve = DailyAttempt & { readonly ms: number };

/** A change to the attempt, which is made if need be. Once it is solved, nothing changes it. */
async function whileUnsolved(
  db: Database,
  key: AttemptKey,
): Promise<{ update: UpdateQueryBuilder<Schema, 'attempts', 'attempts', UpdateResult> }> {
  await db
    .insertInto('attempts')
    .values({ ...key, timed: 0, hints: 0, helps: '', unranked: 0 })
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

/** The same help is counted once. */
export async function countHint(db: Database, key: AttemptKey, digest: string): Promise<void> {
  await (await whileUnsolved(db, key)).update
    .set((row) => ({ hints: row('hints', '+', 1), helps: sql<string>`helps || ${`${digest} `}` }))
    .where('helps', 'not like', `%${digest}%`)
    .execute();
}

export async function unrank(db: Database, key: AttemptKey): Promise<void> {
  await (await whileUnsolved(db, key)).update.set({ unranked: 1 }).execute();
}

export function findAttempt(db: Database, key: AttemptKey): Promise<DailyAttempt | undefined> {
  return db
    .selectFrom('attempts')
    .selectAll()
    .where((where) => where.and(key))
    .executeTakeFirst();
}

/** What a game on a board adds to a solve. */
export interface GameScore {
  readonly startedAt: number;
  readonly hintsUsed: number;
  readonly isUntimed?: boolean;
}

/** The time runs from the earlier of the game's start and the attempt's. With no game, there is none. */
export async function recordSolve(
  db: Database,
  key: AttemptKey,
  at: number,
  game?: GameScore,
): Promise<Solve> {
  const { update } = await whileUnsolved(db, key);
  const attempt = db
    .selectFrom('attempts')
    .selectAll()
    .where((where) => where.and(key));
  const { started_at: clock, hints } = await attempt.executeTakeFirstOrThrow();
  const isTimed = game !== undefined && !game.isUntimed;
  const ms = isTimed ? Math.max(0, at - Math.min(game.startedAt, clock ?? Infinity)) : 0;
  await update
    .set({ ms, timed: +isTimed, hints: Math.max(hints, game?.hintsUsed ?? 0), helps: '' })
    .execute();
  return attempt.$castTo<Solve>().executeTakeFirstOrThrow();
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
