import { existsSync } from 'node:fs';
import { count } from '../../src/puzzle/words.ts';
import { openStore } from '../../src/store/open.ts';
import { sqliteFile } from '../../src/store/sqlite/dialect.ts';
import { backUp, copyStore } from '../../src/store/transfer.ts';
import { explained } from '../../src/store/trouble.ts';
import { withoutSecrets } from '../log.ts';
import { loadSettings, type Settings } from '../settings.ts';
import { accepted, EXIT, Refusal } from './exit.ts';

/** Does something with the SQLite store, which must exist, and prints what was done. */
async function withSqlite(work: (settings: Settings) => Promise<string>): Promise<number> {
  const settings = accepted(loadSettings());
  const file = sqliteFile(settings.NONOGRAM_DATA_DIR);
  if (!existsSync(file)) {
    throw new Refusal(`There is no SQLite store at ${file}. Is NONOGRAM_DATA_DIR right?`);
  }
  try {
    console.log(await work(settings));
    return EXIT.done;
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal(`That failed: ${withoutSecrets(explained(error).message, settings)}`);
  }
}

export function runBackup(target: string): Promise<number> {
  return withSqlite(async ({ NONOGRAM_DATA_DIR, DATABASE_URL }) => {
    if (DATABASE_URL) {
      throw new Refusal(
        'DATABASE_URL is set, so the store is in PostgreSQL. Back it up with pg_dump.',
      );
    }
    accepted(await backUp(NONOGRAM_DATA_DIR, target));
    return `Backed up to ${target}.`;
  });
}

export function runCopyStore(): Promise<number> {
  return withSqlite(async ({ NONOGRAM_DATA_DIR, DATABASE_URL }) => {
    if (!DATABASE_URL) {
      throw new Refusal('Set DATABASE_URL to the PostgreSQL database to copy into.');
    }
    const to = await openStore(NONOGRAM_DATA_DIR, DATABASE_URL);
    const from = await openStore(NONOGRAM_DATA_DIR);
    try {
      return `Copied ${count(accepted(await copyStore(from, to)), 'row')} into PostgreSQL.`;
    } finally {
      await Promise.all([from.destroy(), to.destroy()]);
    }
  });
}
