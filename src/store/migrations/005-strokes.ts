import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

/** A game held a list of all its moves. It now holds its cells, and each move is a row. */

interface Tables {
  games: { id: string; state: string };
  moves: { game_id: string; user_id: string; number: number; changes: string };
}

interface OldGame {
  readonly puzzle: { readonly rows: readonly unknown[]; readonly columns: readonly unknown[] };
  readonly moves: readonly { by: string; marks: readonly { cell: number; value: number }[] }[];
}

const GAMES_AT_ONCE = 200;

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const ofGame = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.notNull().references('games.id').onDelete('cascade');

export async function up(db: Kysely<Tables>): Promise<void> {
  const { schema } = db;
  await schema
    .createTable('moves')
    .addColumn('game_id', 'text', ofGame)
    .addColumn('user_id', 'text', required)
    .addColumn('number', 'integer', required)
    .addColumn('changes', 'text', required)
    .addPrimaryKeyConstraint('moves_key', ['game_id', 'user_id', 'number'])
    .execute();

  await schema
    .createTable('players')
    .addColumn('game_id', 'text', ofGame)
    .addColumn('user_id', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('here_until', 'bigint', required)
    .addPrimaryKeyConstraint('players_key', ['game_id', 'user_id'])
    .execute();

  await schema
    .createTable('links')
    .addColumn('hash', 'text', (column) => column.primaryKey())
    .addColumn('game_id', 'text', ofGame)
    .addColumn('user_id', 'text', required)
    .addColumn('guild_id', 'text')
    .addColumn('expires_at', 'bigint', required)
    .execute();
  await schema.createIndex('links_by_game').on('links').column('game_id').execute();

  for (let after: string | undefined = ''; after !== undefined; ) {
    const games: Tables['games'][] = await db
      .selectFrom('games')
      .select(['id', 'state'])
      .where('id', '>', after)
      .orderBy('id')
      .limit(GAMES_AT_ONCE)
      .execute();
    for (const { id, state } of games) await replay(db, id, JSON.parse(state));
    after = games.at(-1)?.id;
  }
}

async function replay(db: Kysely<Tables>, id: string, { moves, ...game }: OldGame): Promise<void> {
  const marks = Array<number>(game.puzzle.rows.length * game.puzzle.columns.length).fill(-1);
  const authors = [...marks];
  const people = [...new Set(moves.map(({ by }) => by))];
  const seats = people.map((userId) => ({ userId, done: 0, made: 0, received: {} }));
  for (const move of moves) {
    const author = people.indexOf(move.by);
    const changes = move.marks.map(({ cell, value }) => ({
      cell,
      from: marks[cell],
      to: value,
      author: authors[cell],
    }));
    for (const { cell, to } of changes) [marks[cell], authors[cell]] = [to, author];
    seats[author].done = ++seats[author].made;
    await db
      .insertInto('moves')
      .values({
        game_id: id,
        user_id: move.by,
        number: seats[author].made,
        changes: JSON.stringify(changes),
      })
      .execute();
  }
  const state = JSON.stringify({ ...game, marks, authors, seats });
  await db.updateTable('games').set({ state }).where('id', '=', id).execute();
}
