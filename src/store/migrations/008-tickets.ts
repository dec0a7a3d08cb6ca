import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('tickets')
    .addColumn('hash', 'text', (column) => column.primaryKey())
    .addColumn('user_id', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('instance_id', 'text', required)
    .addColumn('expires_at', 'bigint', required)
    .execute();

  await schema
    .createTable('activity_users')
    .addColumn('user_id', 'text', required)
    .addColumn('guild_id', 'text', required)
    .addColumn('opened_at', 'bigint', required)
    .addPrimaryKeyConstraint('activity_users_key', ['user_id', 'guild_id'])
    .execute();

  await schema
    .createIndex('latest_puzzles_by_viewer')
    .on('latest_puzzles')
    .column('viewer_id')
    .execute();
}
