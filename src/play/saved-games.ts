import { findGameRow, type GameRow, insertGameRow, replaceGameState } from '../store/games.ts';
import type { Database } from '../store/schema.ts';
import type { Game } from './game.ts';

/** A game, and whose it is. */
export interface SavedGame extends Omit<GameRow, 'state' | 'version'> {
  readonly game: Game;
}

const savedGameOf = ({ state, version: _, ...row }: GameRow): SavedGame => ({
  ...row,
  game: JSON.parse(state),
});

export async function saveGame(
  db: Database,
  saved: Omit<SavedGame, 'id'>,
  now: number,
): Promise<SavedGame> {
  const { game, ...row } = saved;
  return { ...saved, id: await insertGameRow(db, { ...row, state: JSON.stringify(game) }, now) };
}

export async function findGame(
  db: Database,
  which: Parameters<typeof findGameRow>[1],
  now: number,
): Promise<SavedGame | undefined> {
  const row = await findGameRow(db, which, now);
  return row && savedGameOf(row);
}

/** Stores a change. If another got there first, the change is made again on top of it. */
export async function changeGame(
  db: Database,
  id: string,
  change: (game: Game) => Game,
  now: number,
): Promise<SavedGame | undefined> {
  for (;;) {
    const row = await findGameRow(db, { id }, now);
    if (!row) return undefined;
    const saved = savedGameOf(row);
    const game = change(saved.game);
    if (game === saved.game || (await replaceGameState(db, row, JSON.stringify(game), now))) {
      return { ...saved, game };
    }
  }
}
