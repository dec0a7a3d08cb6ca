import type { Database } from './schema.ts';

/** Queries for the players in shared games: their names, and whether they have the board open. */

export interface SharedGamePlayer {
  readonly userId: string;
  readonly name: string;
  /** The player counts as having the board open until this time. */
  readonly presentUntil: number;
}

export async function savePlayerName(
  db: Database,
  gameId: string,
  userId: string,
  name: string,
): Promise<void> {
  await db
    .insertInto('players')
    .values({ game_id: gameId, user_id: userId, name, here_until: 0 })
    .onConflict((conflict) => conflict.columns(['game_id', 'user_id']).doUpdateSet({ name }))
    .execute();
}

export async function copyPlayerNames(
  db: Database,
  fromGameId: string,
  toGameId: string,
): Promise<void> {
  for (const { userId, name } of await listSharedGamePlayers(db, fromGameId))
    await savePlayerName(db, toGameId, userId, name);
}

export async function updatePlayerPresence(
  db: Database,
  gameId: string,
  userId: string,
  until: number,
): Promise<void> {
  await db
    .updateTable('players')
    .set({ here_until: until })
    .where((where) => where.and({ game_id: gameId, user_id: userId }))
    .execute();
}

export function listSharedGamePlayers(db: Database, gameId: string): Promise<SharedGamePlayer[]> {
  return db
    .selectFrom('players')
    .select(['user_id as userId', 'name', 'here_until as presentUntil'])
    .where('game_id', '=', gameId)
    .orderBy('user_id')
    .execute();
}
