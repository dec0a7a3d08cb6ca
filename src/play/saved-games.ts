import AsyncLock from 'async-lock';
import {
  findGameRow,
  findMoveRow,
  type GameQuery,
  type GameRow,
  insertGameRow,
  listRecentGameRows,
  replaceGameState,
} from '../store/games.ts';
import type { Database } from '../store/schema.ts';
import type { Game } from './game.ts';
import type { GameMove, GameUpdate } from './moves.ts';

/** Loads and stores games, converting between a `Game` and its row. */

/** A game with its id, owner and server. Its `version` rises with every change. */
export interface SavedGame extends Omit<GameRow, 'state'> {
  readonly game: Game;
}

const parseGameRow = ({ state, ...row }: GameRow): SavedGame => ({
  ...row,
  game: JSON.parse(state),
});

export async function saveGame(
  db: Database,
  saved: Omit<SavedGame, 'id' | 'version'>,
  now: number,
): Promise<SavedGame> {
  const { game, ...row } = saved;
  const id = await insertGameRow(db, { ...row, state: JSON.stringify(game) }, now);
  return { ...saved, id, version: 0 };
}

export async function findGame(
  db: Database,
  query: GameQuery,
  now: number,
): Promise<SavedGame | undefined> {
  const row = await findGameRow(db, query, now);
  return row && parseGameRow(row);
}

/** The latest games that a user has started, with the most recently changed first. */
export async function listRecentGames(
  db: Database,
  ownerId: string,
  now: number,
): Promise<SavedGame[]> {
  return (await listRecentGameRows(db, ownerId, now)).map(parseGameRow);
}

export async function findMove(
  db: Database,
  gameId: string,
  by: string,
  number: number,
): Promise<GameMove | undefined> {
  const changes = await findMoveRow(db, gameId, by, number);
  return changes === undefined ? undefined : { by, number, changes: JSON.parse(changes) };
}

/** Every user's id in a game's state. `/nonogram forget` finds only those that are listed here. */
const listUserIds = ({ seats, unsent }: Game): string[] => [
  ...seats.map(({ userId }) => userId),
  ...(unsent ? [unsent.by] : []),
];

/** Serialises a game's updates within this process, so that only two processes can conflict. */
const gameLocks = new AsyncLock({ maxPending: Infinity });

/** Stores an update. If another process changed the game first, the update is computed again. */
export function updateSavedGame(
  db: Database,
  id: string,
  computeUpdate: (game: Game, saved: SavedGame) => GameUpdate | Promise<GameUpdate>,
  now: number,
): Promise<SavedGame | undefined> {
  return gameLocks.acquire(id, async () => {
    for (;;) {
      const saved = await findGame(db, { id }, now);
      if (!saved) return undefined;
      const { game, move } = await computeUpdate(saved.game, saved);
      if (game === saved.game) return saved;
      const knownIds = [saved.ownerId, ...listUserIds(saved.game)];
      const change = {
        state: JSON.stringify(game),
        move: move && { ...move, changes: JSON.stringify(move.changes) },
        newGuestIds: listUserIds(game).filter((userId) => !knownIds.includes(userId)),
      };
      if (await replaceGameState(db, saved, change, now)) {
        return { ...saved, game, version: saved.version + 1 };
      }
    }
  });
}
