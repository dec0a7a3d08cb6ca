import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('launches')
    .addColumn('user_id', 'text', (column) => column.primaryKey())
    .addColumn('channel_id', 'text', required)
    .addColumn('game_id', 'text', required)
    .addColumn('expires_at', 'bigint', required)
    .execute();

  await schema
    .createTable('participants')
    .addColumn('instance_id', 'text', required)
    .addColumn('user_id', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('game_id', 'text', required)
    .addColumn('here_until', 'bigint', required)
    .addPrimaryKeyConstraint('participants_key', ['instance_id', 'user_id'])
    .execute();
}
