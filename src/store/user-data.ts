import { type Compilable, type SelectQueryBuilder, sql } from 'kysely';
import { runGuardedWrite } from './guarded-write.ts';
import type { Database, DatabaseSchema } from './schema.ts';
import { buildPurgeRequest } from './sqlite/purge.ts';

/** Replaces a deleted user's id in shared games. */
const DELETED_USER_ID = '';

/** How many of the larger or more numerous rows one transaction deletes. */
const BATCH_SIZES = { moves: 500, games: 10, drafts: 10 } as const;

type GameIds = SelectQueryBuilder<DatabaseSchema, 'games', { id: string }>;

/**
 * Deletes everything that is stored about a user, and records that a purge is due (see
 * `StorePurger`). Shared games continue, and the user's marks in them become anonymous. Every row
 * is found through an index, because nobody else can write to SQLite in the meantime.
 */
export async function deleteUserData(db: Database, userId: string): Promise<void> {
  await deleteExcessInBatches(db, userId);
  await runDeletion(db, [
    // The user's first stroke in a game may be in the middle of being saved. Raising the version
    // makes that save retry, and the retry finds that its link has been deleted.
    db
      .updateTable('games')
      .set((row) => ({ version: row('version', '+', 1) }))
      .where('id', 'in', db.selectFrom('links').select('game_id').where('user_id', '=', userId)),
    // Offers go first, so that none can turn into a daily after the dailies have lost their maker.
    ...(
      [
        'offers',
        'drafts',
        'drawings',
        'attempts',
        'entrants',
        'totals',
        'reminders',
        'solvers',
        'players',
        'links',
        'home_links',
        'collected',
        'launches',
        'participants',
        'tickets',
        'activity_users',
      ] as const
    ).map((table) => db.deleteFrom(table).where('user_id', '=', userId)),
    ...(['puzzles', 'dailies'] as const).map((table) =>
      db.updateTable(table).set({ maker_id: null }).where('maker_id', '=', userId),
    ),
    db.deleteFrom('latest_puzzles').where('viewer_id', '=', userId),
    ...buildGameRemovals(db, userId, selectGameIds(db, userId)),
  ]);
}

const runDeletion = (db: Database, writes: readonly Compilable[]): Promise<boolean> =>
  runGuardedWrite(db, buildPurgeRequest(db), writes);

/** Selects the games whose rows have the user's id. */
function selectGameIds(db: Database, userId: string): GameIds {
  return db
    .selectFrom('games')
    .select('id')
    .where('owner_id', '=', userId)
    .unionAll(db.selectFrom('guests').select('game_id as id').where('user_id', '=', userId));
}

/** Deletes those of the games that are private, and takes the user out of the others. */
function buildGameRemovals(db: Database, userId: string, ids: GameIds | string[]): Compilable[] {
  return [
    db.deleteFrom('moves').where('game_id', 'in', ids).where('user_id', '=', userId),
    db
      .deleteFrom('games')
      .where('id', 'in', ids)
      .where((where) => where.and({ owner_id: userId, shared: 0 })),
    db
      .updateTable('games')
      .set((row) => ({
        owner_id: sql<string>`coalesce(nullif(owner_id, ${userId}), ${DELETED_USER_ID})`,
        state: sql<string>`replace(state, ${`"${userId}"`}, ${`"${DELETED_USER_ID}"`})`,
        version: row('version', '+', 1),
      }))
      .where('id', 'in', ids),
    db.deleteFrom('guests').where('game_id', 'in', ids).where('user_id', '=', userId),
  ];
}

/**
 * Deletes a user's moves, games and drafts until at most one batch of each is left, so that the
 * final transaction is short however much they have.
 */
async function deleteExcessInBatches(db: Database, userId: string): Promise<void> {
  const { moves, games, drafts } = BATCH_SIZES;
  const excessMoves = db
    .selectFrom('moves')
    .select(['game_id', 'user_id', 'number'])
    .where('game_id', 'in', selectGameIds(db, userId))
    .where('user_id', '=', userId)
    .limit(moves)
    .offset(moves);
  while (await excessMoves.executeTakeFirst()) {
    await runDeletion(db, [
      db.deleteFrom('moves').where(sql<boolean>`(game_id, user_id, number) in ${excessMoves}`),
    ]);
  }

  const excessGames = selectGameIds(db, userId).limit(games).offset(games);
  for (let ids = await listIds(excessGames); ids.length > 0; ids = await listIds(excessGames)) {
    await runDeletion(db, [
      // Without a link, an open board cannot join the game again.
      db.deleteFrom('links').where('game_id', 'in', ids).where('user_id', '=', userId),
      ...buildGameRemovals(db, userId, ids),
    ]);
  }

  const excessDrafts = db
    .selectFrom('drafts')
    .select('id')
    .where('user_id', '=', userId)
    .limit(drafts)
    .offset(drafts);
  while (await excessDrafts.executeTakeFirst()) {
    await runDeletion(db, [db.deleteFrom('drafts').where('id', 'in', excessDrafts)]);
  }
}

const listIds = async (query: GameIds): Promise<string[]> =>
  (await query.execute()).map(({ id }) => id);
