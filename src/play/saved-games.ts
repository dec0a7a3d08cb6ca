import { findGameRow, type GameRow, insertGameRow, replaceGameState } from '../store/games.ts';
import type { Database } from '../store/schema.ts';
import type { Game } from './game.ts';

/** A game, and whose it is. */
export interface Table extends Omit<GameRow, 'state' | 'version'> {
  readonly game: Game;
}

const tableOf = ({ state, version: _, ...row }: GameRow): Table => ({
  ...row,
  game: JSON.parse(state),
});

export async function saveGame(
  db: Database,
  table: Omit<Table, 'id'>,
  now: number,
): Promise<Table> {
  const { game, ...row } = table;
  return { ...table, id: await insertGameRow(db, { ...row, state: JSON.stringify(game) }, now) };
}

export async function findGame(
  db: Database,
  which: Parameters<typeof findGameRow>[1],
  now: number,
): Promise<Table | undefined> {
  const row = await findGameRow(db, which, now);
  return row && tableOf(row);
}

/** Stores a change. If another got there first, the change is made again on top of it. */
export async function changeGame(
  db: Database,
  id: string,
  change: (game: Game) => Game,
  now: number,
): Promise<Table | undefined> {
  for (;;) {
    const row = await findGameRow(db, { id }, now);
    if (!row) return undefined;
    const table = tableOf(row);
    const game = change(table.game);
    if (game === table.game || (await replaceGameState(db, row, JSON.stringify(game), now))) {
      return { ...table, game };
    }
  }
}
