import { type ColumnDefinitionBuilder, type Kysely, sql } from 'kysely';

/**
 * Lets all of a person's rows be found without a scan, records that a purge is due, and marks the
 * puzzles that have only been test-played.
 */

interface Tables {
  games: { id: string; owner_id: string; shared: number; state: string };
  guests: { game_id: string; user_id: string };
}

interface StoredGame {
  readonly seats: readonly { readonly userId: string }[];
  readonly unsent?: { readonly by: string };
}

const GAMES_AT_ONCE = 200;

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

export async function up(db: Kysely<Tables>): Promise<void> {
  const { schema } = db;
  await schema
    .createTable('guests')
    .addColumn('game_id', 'text', (column) =>
      column.notNull().references('games.id').onDelete('cascade'),
    )
    .addColumn('user_id', 'text', required)
    .addPrimaryKeyConstraint('guests_key', ['game_id', 'user_id'])
    .execute();
  await fillGuests(db);

  for (const table of [
    'drafts',
    'guests',
    'home_links',
    'links',
    'offers',
    'participants',
    'players',
    'solvers',
    'tickets',
    'totals',
  ]) {
    await schema.createIndex(`${table}_by_user`).on(table).column('user_id').execute();
  }
  for (const table of ['dailies', 'puzzles']) {
    await schema
      .createIndex(`${table}_by_maker`)
      .on(table)
      .column('maker_id')
      .where('maker_id', 'is not', null)
      .execute();
  }

  await schema
    .createTable('pending_purge')
    .addColumn('id', 'integer', (column) => column.primaryKey())
    .addColumn('token', 'text', required)
    .execute();

  await schema
    .alterTable('puzzles')
    .addColumn('is_test', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();
  await schema
    .createIndex('test_puzzles')
    .on('puzzles')
    .column('id')
    .where(sql.ref('is_test'), '=', 1)
    .execute();
}

async function fillGuests(db: Kysely<Tables>): Promise<void> {
  for (let after: string | undefined = ''; after !== undefined; ) {
    const games: Omit<Tables['games'], 'shared'>[] = await db
      .selectFrom('games')
      .select(['id', 'owner_id', 'state'])
      .where('shared', '=', 1)
      .where('id', '>', after)
      .orderBy('id')
      .limit(GAMES_AT_ONCE)
      .execute();
    for (const { id, owner_id, state } of games) {
      const { seats, unsent }: StoredGame = JSON.parse(state);
      for (const userId of new Set([...seats.map((seat) => seat.userId), unsent?.by])) {
        if (!userId || userId === owner_id) continue;
        await db.insertInto('guests').values({ game_id: id, user_id: userId }).execute();
      }
    }
    after = games.at(-1)?.id;
  }
}
