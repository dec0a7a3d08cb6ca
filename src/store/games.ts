import { randomBytes } from 'node:crypto';
import type { Compilable } from 'kysely';
import { guardedWrite } from './guarded-write.ts';
import type { Database, Schema } from './schema.ts';

/** A game that nobody touches for this long is gone. */
export const GAME_LIFETIME_DAYS = 7;

/** How far back one person can undo. */
const MOST_MOVES_KEPT = 5000;

const oldestLive = (now: number): number => now - GAME_LIFETIME_DAYS * 24 * 60 * 60 * 1000;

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

/** A game's id; or a puzzle, with the owner of a private game of it or the server of a shared one. */
export type GameQuery =
  | { readonly id: string }
  | { readonly puzzleId: string; readonly ownerId: string }
  | { readonly puzzleId: string; readonly sharedIn: string | null };

function keyOf(which: GameQuery): Partial<Schema['games']> {
  if ('id' in which) return { id: which.id };
  return 'ownerId' in which
    ? { puzzle_id: which.puzzleId, owner_id: which.ownerId, shared: 0 }
    : { puzzle_id: which.puzzleId, guild_id: which.sharedIn, shared: 1 };
}

/** Of several, the one that was last touched. */
export async function findGameRow(
  db: Database,
  which: GameQuery,
  now: number,
): Promise<GameRow | undefined> {
  const row = await db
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
    .where((where) => where.and(keyOf(which)))
    .where('touched_at', '>', oldestLive(now))
    .orderBy('touched_at', 'desc')
    .executeTakeFirst();
  return row && { ...row, shared: row.shared === 1 };
}

export interface MoveRow {
  readonly by: string;
  readonly number: number;
  readonly changes: string;
}

/** Stores a state together with the move that led to it. False if the game has changed meanwhile. */
export function replaceGameState(
  db: Database,
  { id, version }: Pick<GameRow, 'id' | 'version'>,
  state: string,
  move: MoveRow | undefined,
  now: number,
): Promise<boolean> {
  const update = db
    .updateTable('games')
    .set({ state, version: version + 1, touched_at: now })
    .where('id', '=', id)
    .where('version', '=', version);
  return guardedWrite(db, update, move ? moveWrites(db, id, move) : []);
}

/** A move takes the place of any undone one that had its number, and may push out the oldest. */
function moveWrites(db: Database, gameId: string, { by, number, changes }: MoveRow): Compilable[] {
  const mover = { game_id: gameId, user_id: by };
  const insert = db
    .insertInto('moves')
    .values({ ...mover, number, changes })
    .onConflict((conflict) =>
      conflict.columns(['game_id', 'user_id', 'number']).doUpdateSet({ changes }),
    );
  if (number <= MOST_MOVES_KEPT) return [insert];
  const oldest = { ...mover, number: number - MOST_MOVES_KEPT };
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

/** A game's moves, players and links go with it. */
export async function expireGames(db: Database, now: number): Promise<void> {
  await db.deleteFrom('games').where('touched_at', '<=', oldestLive(now)).execute();
}

/** The titles of the puzzles that someone has a game of. */
export async function recentTitles(
  db: Database,
  ownerId: string,
  now: number,
): Promise<Set<string | null>> {
  const rows = await db
    .selectFrom('games')
    .innerJoin('puzzles', 'puzzles.id', 'games.puzzle_id')
    .select('title')
    .where('owner_id', '=', ownerId)
    .where('touched_at', '>', oldestLive(now))
    .execute();
  return new Set(rows.map(({ title }) => title));
}
