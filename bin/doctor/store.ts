import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { explainStoreError } from '../../src/store/errors.ts';
import { verifySqliteIntegrity, verifyStoreWritable } from '../../src/store/health.ts';
import { listPendingMigrations } from '../../src/store/migrate.ts';
import { connectToStore } from '../../src/store/open.ts';
import { getSqlitePath } from '../../src/store/sqlite/dialect.ts';
import { checkFolderAccess, checkFreeSpace } from '../../src/store/sqlite/folder.ts';
import type { Settings } from '../settings.ts';
import { type DoctorResult, okResult, problemResult, warningResult } from './result.ts';

/** Checks the store without migrating it, because an older bot may still be running on it. */
export async function checkStore({
  NONOGRAM_DATA_DIR: folder,
  DATABASE_URL: url,
}: Settings): Promise<DoctorResult> {
  const file = resolve(getSqlitePath(folder));
  const name = url ? 'The PostgreSQL store' : `The store at ${file}`;
  try {
    if (!url) {
      await checkFolderAccess(folder);
      await checkFreeSpace(folder);
      if (!existsSync(file)) return okResult(`${name} will be made when the bot starts.`);
      await verifySqliteIntegrity(folder);
    }
    const db = await connectToStore(folder, url);
    try {
      if ((await listPendingMigrations(db)).length > 0) {
        const text = `${name} opens, and will be migrated when the bot starts.`;
        return warningResult(text, 'Back up any data first.');
      }
      await verifyStoreWritable(db);
      return okResult(`${name} opens, and is up to date.`);
    } finally {
      await db.destroy();
    }
  } catch (error) {
    return problemResult(`${name} cannot be used.`, explainStoreError(error).message);
  }
}
