import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { verifyFile, verifyWrites } from '../../src/store/health.ts';
import { pendingMigrations } from '../../src/store/migrate.ts';
import { connect } from '../../src/store/open.ts';
import { sqliteFile } from '../../src/store/sqlite/dialect.ts';
import { checkAccess, checkFreeSpace } from '../../src/store/sqlite/folder.ts';
import { explained } from '../../src/store/trouble.ts';
import type { Settings } from '../settings.ts';
import { type DoctorResult, fine, note, problem } from './finding.ts';

/** Checks the store without migrating it, because an older bot may still be running on it. */
export async function examineStore({
  NONOGRAM_DATA_DIR: folder,
  DATABASE_URL: url,
}: Settings): Promise<DoctorResult> {
  const file = resolve(sqliteFile(folder));
  const name = url ? 'The PostgreSQL store' : `The store at ${file}`;
  try {
    if (!url) {
      await checkAccess(folder);
      await checkFreeSpace(folder);
      if (!existsSync(file)) return fine(`${name} will be made when the bot starts.`);
      await verifyFile(folder);
    }
    const db = await connect(folder, url);
    try {
      if ((await pendingMigrations(db)).length > 0) {
        const text = `${name} opens, and will be migrated when the bot starts.`;
        return note(text, 'Back up any data first.');
      }
      await verifyWrites(db);
      return fine(`${name} opens, and is up to date.`);
    } finally {
      await db.destroy();
    }
  } catch (error) {
    return problem(`${name} cannot be used.`, explained(error).message);
  }
}
