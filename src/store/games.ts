import { randomBytes } from 'node:crypto';
import type { Compilable } from 'kysely';
import { runGuardedWrite } from './guarded-write.ts';
import type { Database, DatabaseSchema } from './schema.ts';

/** Queries for games and their moves. A game's state is JSON that this file does not interpret. */

/** A game expires when it has not changed for this long. */
export const GAME_LIFETIME_DAYS = 7;

/** The number of moves kept for each player, which limits how far they can undo. */
const MAX_STORED_MOVES = 5000;

const getExpiryCutoff = (now: number): number => now - GAME_LIFETIME_DAYS * 24 * 60 * 60 * 1000;

export interface GameRow {
  readonly id: string;
  readonly puzzleId: string;
  readonly ownerId: string;
  readonly guildId: string | null;
  readonly shared: boolean;
  readonly state: string;
  readonly version: number;
}

export async function insertGameRow(
  db: Database,
  row: Omit<GameRow, 'id' | 'version'>,
  now: number,
): Promise<string> {
  const id = randomBytes(12).toString('base64url');
  await db
    .insertInto('games')
    .values({
      id,
      puzzle_id: row.puzzleId,
      owner_id: row.ownerId,
      guild_id: row.guildId,
      shared: +row.shared,
      state: row.state,
      version: 0,
      touched_at: now,
    })
    .execute();
  return id;
}

/**
 * Selects a game in one of three ways: by id, as a user's private game of a puzzle, or as a
 * server's shared game of a puzzle.
 */
export type GameQuery =
  | { readonly id: string }
  | { readonly puzzleId: string; readonly ownerId: string }
  | { readonly puzzleId: string; readonly sharedIn: string | null };

function toGameFilter(query: GameQuery): Partial<DatabaseSchema['games']> {
  if ('id' in query) return { id: query.id };
  return 'ownerId' in query
    ? { puzzle_id: query.puzzleId, owner_id: query.ownerId, shared: 0 }
    : { puzzle_id: query.puzzleId, guild_id: query.sharedIn, shared: 1 };
}

/** The unexpired games that match, with the most recently changed first. */
async function selectGameRows(
  db: Database,
  filter: Partial<DatabaseSchema['games']>,
  limit: number,
  now: number,
): Promise<GameRow[]> {
  const rows = await db
    .selectFrom('games')
    .select([
      'id',
      'puzzle_id as puzzleId',
      'owner_id as ownerId',
      'guild_id as guildId',
      'shared',
      'state',
      'version',
    ])
    .where((where) => where.and(filter))
    .where('touched_at', '>', getExpiryCutoff(now))
    .orderBy('touched_at', 'desc')
    .limit(limit)
    .execute();
  return rows.map((row) => ({ ...row, shared: row.shared === 1 }));
}

/** If several unexpired games match, returns the one that changed most recently. */
export async function findGameRow(
  db: Database,
  query: GameQuery,
  now: number,
): Promise<GameRow | undefined> {
  return (await selectGameRows(db, toGameFilter(query), 1, now)).at(0);
}

const MAX_LISTED_GAMES = 40;

/** The latest games that a user has started, with the most recently changed first. */
export const listRecentGameRows = (
  db: Database,
  ownerId: string,
  now: number,
): Promise<GameRow[]> => selectGameRows(db, { owner_id: ownerId }, MAX_LISTED_GAMES, now);

export interface MoveRow {
  /** The id of the user who made the move. */
  readonly by: string;
  readonly number: number;
  readonly changes: string;
}

export interface GameRowChange {
  readonly state: string;
  readonly move?: MoveRow;
  /** The users, other than the owner, whose ids are in this state and were not in the last. */
  readonly newGuestIds: readonly string[];
}

/**
 * Saves a game's state together with the move that led to it. Returns false, and saves nothing, if
 * the game's version has changed since it was read.
 */
export function replaceGameState(
  db: Database,
  { id, version }: Pick<GameRow, 'id' | 'version'>,
  { state, move, newGuestIds }: GameRowChange,
  now: number,
): Promise<boolean> {
  const update = db
    .updateTable('games')
    .set({ state, version: version + 1, touched_at: now })
    .where('id', '=', id)
    .where('version', '=', version);
  const guestInserts = newGuestIds.map((userId) =>
    db
      .insertInto('guests')
      .values({ game_id: id, user_id: userId })
      .onConflict((conflict) => conflict.doNothing()),
  );
  const moveQueries = move ? buildMoveQueries(db, id, move) : [];
  return runGuardedWrite(db, update, [...guestInserts, ...moveQueries]);
}

/**
 * Builds the queries that save a move. The move overwrites any undone move with the same number,
 * and the player's oldest move is deleted if they are over the limit.
 */
function buildMoveQueries(
  db: Database,
  gameId: string,
  { by, number, changes }: MoveRow,
): Compilable[] {
  const playerKey = { game_id: gameId, user_id: by };
  const insert = db
    .insertInto('moves')
    .values({ ...playerKey, number, changes })
    .onConflict((conflict) =>
      conflict.columns(['game_id', 'user_id', 'number']).doUpdateSet({ changes }),
    );
  if (number <= MAX_STORED_MOVES) return [insert];
  const oldest = { ...playerKey, number: number - MAX_STORED_MOVES };
  return [insert, db.deleteFrom('moves').where((where) => where.and(oldest))];
}

export async function findMoveRow(
  db: Database,
  gameId: string,
  by: string,
  number: number,
): Promise<string | undefined> {
  const row = await db
    .selectFrom('moves')
    .select('changes')
    .where((where) => where.and({ game_id: gameId, user_id: by, number }))
    .executeTakeFirst();
  return row?.changes;
}

/** Deleting a game also deletes its moves, guests, players and links. */
export async function deleteExpiredGames(db: Database, now: number): Promise<void> {
  await db.deleteFrom('games').where('touched_at', '<=', getExpiryCutoff(now)).execute();
}
