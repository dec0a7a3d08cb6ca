import { DEFAULT_MIGRATION_TABLE, type Migration, Migrator, sql } from 'kysely';
import * as drafts from './migrations/001-drafts.ts';
import * as games from './migrations/002-games.ts';
import * as daily from './migrations/003-daily.ts';
import * as owedReplies from './migrations/004-owed-replies.ts';
import * as strokes from './migrations/005-strokes.ts';
import * as company from './migrations/006-company.ts';
import * as activity from './migrations/007-activity.ts';
import * as tickets from './migrations/008-tickets.ts';
import * as reminders from './migrations/009-reminders.ts';
import * as collection from './migrations/010-collection.ts';
import * as offers from './migrations/011-offers.ts';
import * as drawings from './migrations/012-drawings.ts';
import * as languages from './migrations/013-languages.ts';
import * as forgetting from './migrations/014-forgetting.ts';
import type { Database } from './schema.ts';

/** A released migration is never edited. To change the schema, add a new migration. */
const MIGRATIONS: Record<string, Migration> = {
  '001-drafts': drafts,
  '002-games': games,
  '003-daily': daily,
  '004-owed-replies': owedReplies,
  '005-strokes': strokes,
  '006-company': company,
  '007-activity': activity,
  '008-tickets': tickets,
  '009-reminders': reminders,
  '010-collection': collection,
  '011-offers': offers,
  '012-drawings': drawings,
  '013-languages': languages,
  '014-forgetting': forgetting,
};

/**
 * Lists the migrations that have not been applied. Throws if the store has one from a later
 * release.
 */
export async function listPendingMigrations(db: Database): Promise<string[]> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  const { rows } = tables.some(({ name }) => name === DEFAULT_MIGRATION_TABLE)
    ? await sql<{ name: string }>`select name from ${sql.table(DEFAULT_MIGRATION_TABLE)}`.execute(
        db,
      )
    : { rows: [] };
  const applied = rows.map(({ name }) => name);
  const unknown = applied.find((name) => !Object.hasOwn(MIGRATIONS, name));
  if (unknown) {
    throw new Error(
      `The database was last used by a newer release (format ${unknown}), and I have left it as it is. Upgrade again, or restore the backup from before the upgrade.`,
    );
  }
  return Object.keys(MIGRATIONS).filter((name) => !applied.includes(name));
}

export async function migrate(db: Database): Promise<void> {
  if ((await listPendingMigrations(db)).length === 0) return;
  const migrator = new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } });
  const { error } = await migrator.migrateToLatest();
  if (error) throw error;
}
