import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('dailies')
    .addColumn('day', 'text', required)
    .addColumn('track', 'text', required)
    .addColumn('puzzle_id', 'text', required)
    .addColumn('icon', 'text', required)
    .addColumn('title', 'text', required)
    .addColumn('difficulty', 'text', required)
    .addColumn('drawing', 'text', required)
    .addPrimaryKeyConstraint('dailies_key', ['day', 'track'])
    .execute();
  await schema.createIndex('dailies_by_puzzle').on('dailies').column('puzzle_id').execute();

  await schema
    .createTable('schedules')
    .addColumn('guild_id', 'text', (column) => column.primaryKey())
    .addColumn('channel_id', 'text', required)
    .addColumn('time', 'text', required)
    .addColumn('zone', 'text', required)
    .addColumn('track', 'text', required)
    .addColumn('role_id', 'text')
    .addColumn('due_at', 'bigint')
    .addColumn('paused', 'text')
    .execute();

  await schema
    .createTable('posts')
    .addColumn('guild_id', 'text', required)
    .addColumn('day', 'text', required)
    .addColumn('track', 'text', required)
    .addColumn('channel_id', 'text', required)
    .addColumn('claimed_at', 'bigint', required)
    .addColumn('message_id', 'text')
    .addPrimaryKeyConstraint('posts_key', ['guild_id', 'day'])
    .execute();

  await schema
    .createTable('attempts')
    .addColumn('user_id', 'text', required)
    .addColumn('day', 'text', required)
    .addColumn('puzzle_id', 'text', required)
    .addColumn('size', 'integer', required)
    .addColumn('started_at', 'bigint')
    .addColumn('ms', 'bigint')
    .addColumn('hints', 'integer', required)
    .addColumn('unranked', 'integer', required)
    .addPrimaryKeyConstraint('attempts_key', ['user_id', 'day', 'puzzle_id'])
    .execute();

  await schema
    .createTable('entrants')
    .addColumn('guild_id', 'text', required)
    .addColumn('day', 'text', required)
    .addColumn('user_id', 'text', required)
    .addColumn('puzzle_id', 'text', required)
    .addPrimaryKeyConstraint('entrants_key', ['guild_id', 'day', 'user_id'])
    .execute();

  await schema
    .createTable('departures')
    .addColumn('guild_id', 'text', (column) => column.primaryKey())
    .addColumn('left_at', 'bigint', required)
    .execute();
}
