import { randomBytes, randomUUID } from 'node:crypto';
import { access, constants, lstat, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { getSqlitePath } from './dialect.ts';

/**
 * Checks on the folder that holds the SQLite files, which give more precise errors than SQLite
 * does.
 */

/** More than SQLite needs to open a store, for its log and the log's index. */
const MIN_FREE_BYTES = 64 * 1024;

/** Throws unless this user may write the store's files, or may create them in `folder`. */
export async function checkFolderAccess(folder: string): Promise<void> {
  const existing = await findExistingPath(folder);
  if (!(await stat(existing).catch(() => undefined))?.isDirectory()) {
    throw Object.assign(new Error(`${existing} is not a folder`), { code: 'ENOTDIR' });
  }
  await access(existing, constants.W_OK | constants.X_OK);
  // These are not opened, because closing a file drops every lock that this process holds on it.
  for (const suffix of ['', '-wal', '-shm']) {
    await access(resolve(getSqlitePath(folder) + suffix), constants.R_OK | constants.W_OK).catch(
      (error: NodeJS.ErrnoException) => {
        if (error.code !== 'ENOENT') throw error;
      },
    );
  }
}

/** Throws unless a small file can be written in `folder`, or where it would be created. */
export async function checkFreeSpace(folder: string): Promise<void> {
  const existing = await findExistingPath(folder);
  const file = join(existing, `.nonogram-${randomUUID()}`);
  try {
    // Random bytes take up room even on a file system that compresses.
    await writeFile(file, randomBytes(MIN_FREE_BYTES));
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw Object.assign(new Error(`${code} in ${existing}`, { cause }), { code });
  } finally {
    await rm(file, { force: true }).catch(() => {});
  }
}

/** The path itself if it exists, or else its nearest ancestor that does. */
async function findExistingPath(path: string): Promise<string> {
  const absolute = resolve(path);
  const exists = await lstat(absolute).catch(() => false);
  return exists || dirname(absolute) === absolute ? absolute : findExistingPath(dirname(absolute));
}
