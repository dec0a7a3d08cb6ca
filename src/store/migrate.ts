import { type Migration, Migrator } from 'kysely';
import * as drafts from './migrations/001-drafts.ts';
import * as games from './migrations/002-games.ts';
import * as daily from './migrations/003-daily.ts';
import * as owedReplies from './migrations/004-owed-replies.ts';
import * as strokes from './migrations/005-strokes.ts';
import * as company from './migrations/006-company.ts';
import type { Database } from './schema.ts';

/** A released migration is never edited: a change to the schema is a new one. */
const MIGRATIONS: Record<string, Migration> = {
  '001-drafts': drafts,
  '002-games': games,
  '003-daily': daily,
  '004-owed-replies': owedReplies,
  '005-strokes': strokes,
  '006-company': company,
};

export async function migrate(db: Database): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } });
  const { error } = await migrator.migrateToLatest();
  if (error) throw error;
}
