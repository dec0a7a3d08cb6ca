import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { saveDraft } from './drafts.ts';
import { connectToStore, diagnoseStoreError } from './open.ts';
import type { Database } from './schema.ts';

/** Reads every page of a SQLite store, on a separate thread. Throws if any page is damaged. */
export async function verifySqliteIntegrity(folder: string): Promise<void> {
  const db = await connectToStore(folder);
  try {
    const { rows } = await sql<{ quick_check: string }>`pragma quick_check(1)`.execute(db);
    const [{ quick_check: result }] = rows;
    if (result !== 'ok') {
      throw Object.assign(new Error(result.split('\n').at(-1)), { code: 'SQLITE_CORRUPT' });
    }
  } catch (error) {
    throw await diagnoseStoreError(error, folder);
  } finally {
    await db.destroy();
  }
}

/**
 * Larger than the write for a move, because on a full disk a smaller write may still succeed after
 * moves have begun to fail.
 */
const TEST_WRITE_BYTES = 64 * 1024;

/** Throws unless the store can commit a write. It leaves no row behind. */
export async function verifyStoreWritable(db: Database): Promise<void> {
  const content = randomBytes(TEST_WRITE_BYTES / 2).toString('hex');
  await db.transaction().execute(async (transaction) => {
    const id = await saveDraft(transaction, 'health', content, 0);
    await transaction.deleteFrom('drafts').where('id', '=', id).execute();
  });
}

/**
 * After an integrity check, the next one waits at least this many times as long as that one took.
 */
const INTEGRITY_CHECK_INTERVAL_FACTOR = 100;

/**
 * Checks that the store accepts writes and, if it is a SQLite file in `folder`, that the file is
 * not damaged.
 */
export class StoreHealth {
  private isIntact = true;
  private isWritable = true;
  private pendingWrite?: Promise<void>;
  private nextIntegrityCheckAt = 0;

  constructor(
    private readonly db: Database,
    private readonly folder: string | undefined,
    private readonly onError: (advice: string) => void,
  ) {}

  /**
   * Checking a large file is slow, so this uses the result of the last integrity check that
   * finished.
   */
  async isHealthy(): Promise<boolean> {
    void this.checkIntegrity();
    // Concurrent callers share one test write, so that frequent health checks cannot delay players'
    // moves.
    this.pendingWrite ??= this.tryWrite().finally(() => {
      this.pendingWrite = undefined;
    });
    await this.pendingWrite;
    return this.isIntact && this.isWritable;
  }

  async checkIntegrity(): Promise<void> {
    const startedAt = performance.now();
    if (this.folder === undefined || startedAt < this.nextIntegrityCheckAt) return;
    this.nextIntegrityCheckAt = Infinity;
    const failure = await verifySqliteIntegrity(this.folder).catch((error: Error) => error);
    if (failure && this.isIntact) this.onError(failure.message);
    this.isIntact = !failure;
    this.nextIntegrityCheckAt =
      performance.now() + INTEGRITY_CHECK_INTERVAL_FACTOR * (performance.now() - startedAt);
  }

  private async tryWrite(): Promise<void> {
    try {
      await verifyStoreWritable(this.db);
      this.isWritable = true;
    } catch (error) {
      if (this.isWritable) this.onError((await diagnoseStoreError(error, this.folder)).message);
      this.isWritable = false;
    }
  }
}
