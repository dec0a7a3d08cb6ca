import { type ColumnDefinitionBuilder, type Kysely, sql } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

export async function up(db: Kysely<unknown>): Promise<void> {
  const { schema } = db;
  await schema.alterTable('dailies').addColumn('art', 'text').execute();
  for (const column of ['title', 'art', 'maker_id']) {
    await schema.alterTable('puzzles').addColumn(column, 'text').execute();
  }
  await schema
    .alterTable('posts')
    .addColumn('stacked', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();
  // Solves from before this migration keep the times that they were given.
  await schema
    .alterTable('attempts')
    .addColumn('timed', 'integer', (column) => column.notNull().defaultTo(1))
    .execute();
  await schema
    .alterTable('attempts')
    .addColumn('helps', 'text', (column) => column.notNull().defaultTo(''))
    .execute();
  await schema.createIndex('entrants_by_user').on('entrants').columns(['user_id', 'day']).execute();
  await schema.createIndex('games_by_puzzle').on('games').column('puzzle_id').execute();

  await schema
    .createTable('totals')
    .addColumn('guild_id', 'text', required)
    .addColumn('user_id', 'text', required)
    .addColumn('solved', 'integer', required)
    .addColumn('timed', 'integer', required)
    .addColumn('ms', 'bigint', required)
    .addColumn('hints', 'integer', required)
    .addPrimaryKeyConstraint('totals_key', ['guild_id', 'user_id'])
    .execute();
  await sql`
    insert into totals (guild_id, user_id, solved, timed, ms, hints)
    select guild_id, user_id, count(*), count(*), sum(ms), sum(hints)
    from entrants join attempts using (user_id, day, puzzle_id)
    where unranked = 0 and ms is not null
    group by guild_id, user_id
  `.execute(db);

  await schema
    .createTable('solvers')
    .addColumn('puzzle_id', 'text', (column) =>
      column.notNull().references('puzzles.id').onDelete('cascade'),
    )
    .addColumn('user_id', 'text', required)
    .addColumn('guild_id', 'text')
    .addColumn('solved_at', 'bigint', required)
    .addPrimaryKeyConstraint('solvers_key', ['puzzle_id', 'user_id'])
    .execute();

  await schema
    .createTable('claims')
    .addColumn('key', 'text', (column) => column.primaryKey())
    .addColumn('expires_at', 'bigint', required)
    .execute();
}
