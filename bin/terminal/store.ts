import { access, constants } from 'node:fs/promises';
import { dirname } from 'node:path';
import { explainStoreError } from '../../src/store/errors.ts';
import { diagnoseStoreError, openStore } from '../../src/store/open.ts';
import { getSqlitePath } from '../../src/store/sqlite/dialect.ts';
import { checkFreeSpace } from '../../src/store/sqlite/folder.ts';
import { backUpStore, copyStore } from '../../src/store/transfer.ts';
import { pluralise } from '../../src/util/text.ts';
import { redactSecrets } from '../log.ts';
import { loadSettings, type Settings } from '../settings.ts';
import { EXIT_CODES, UsageError, unwrapOrThrow } from './exit.ts';
import { describeFileError } from './files.ts';

/** The `backup` and `copy-store` commands. */

/** Checks that the SQLite store exists, runs `work`, and prints the message that it returns. */
async function runWithSqliteStore(work: (settings: Settings) => Promise<string>): Promise<number> {
  const settings = unwrapOrThrow(loadSettings());
  const file = getSqlitePath(settings.NONOGRAM_DATA_DIR);
  await access(file, constants.R_OK).catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(
      error.code === 'ENOENT'
        ? `There is no SQLite store at ${file}. Is NONOGRAM_DATA_DIR right?`
        : `I cannot read ${file}: ${describeFileError(error)}. Check NONOGRAM_DATA_DIR.`,
    );
  });
  try {
    console.log(await work(settings));
    return EXIT_CODES.success;
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(`That failed: ${redactSecrets(explainStoreError(error).message, settings)}`);
  }
}

export function runBackup(target: string): Promise<number> {
  return runWithSqliteStore(async ({ NONOGRAM_DATA_DIR, DATABASE_URL }) => {
    if (DATABASE_URL) {
      throw new UsageError(
        'DATABASE_URL is set, so the store is in PostgreSQL. Back it up with pg_dump.',
      );
    }
    const throwCannotWrite = (error: unknown): never => {
      throw new UsageError(`I cannot write ${target}: ${describeFileError(error)}.`);
    };
    await access(`${dirname(target)}/.`, constants.W_OK).catch(throwCannotWrite);
    await checkFreeSpace(dirname(target)).catch(throwCannotWrite);
    const result = await backUpStore(NONOGRAM_DATA_DIR, target).catch(
      async (error: NodeJS.ErrnoException) => {
        // A backup only reads the store, so it must be the target's disk that is full.
        if (error.code === 'SQLITE_FULL') throwCannotWrite(error);
        throw await diagnoseStoreError(error, NONOGRAM_DATA_DIR);
      },
    );
    unwrapOrThrow(result);
    return `Backed up to ${target}.`;
  });
}

export function runCopyStore(): Promise<number> {
  return runWithSqliteStore(async ({ NONOGRAM_DATA_DIR, DATABASE_URL }) => {
    if (!DATABASE_URL) {
      throw new UsageError('Set DATABASE_URL to the PostgreSQL database to copy into.');
    }
    const to = await openStore(NONOGRAM_DATA_DIR, DATABASE_URL);
    try {
      const from = await openStore(NONOGRAM_DATA_DIR);
      const copied = await copyStore(from, to).finally(() => from.destroy());
      return `Copied ${pluralise(unwrapOrThrow(copied), 'row')} into PostgreSQL.`;
    } finally {
      await to.destroy();
    }
  });
}
