import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { saveDraft } from './drafts.ts';
import { connect, diagnose } from './open.ts';
import type { Database } from './schema.ts';

/** Reads every page of a SQLite store, on a thread of its own. Throws if any is damaged. */
export async function verifyFile(folder: string): Promise<void> {
  const db = await connect(folder);
  try {
    const { rows } = await sql<{ quick_check: string }>`pragma quick_check(1)`.execute(db);
    const [{ quick_check: finding }] = rows;
    if (finding !== 'ok') {
      throw Object.assign(new Error(finding.split('\n').at(-1)), { code: 'SQLITE_CORRUPT' });
    }
  } catch (error) {
    throw await diagnose(error, folder);
  } finally {
    await db.destroy();
  }
}

/** More than a move writes. On a full disk, a smaller write may still fit after moves have failed. */
const TEST_WRITE_BYTES = 64 * 1024;

/** Throws unless the store can commit a write. It leaves no row behind. */
export async function verifyWrites(db: Database): Promise<void> {
  const content = randomBytes(TEST_WRITE_BYTES / 2).toString('hex');
  await db.transaction().execute(async (transaction) => {
    const id = await saveDraft(transaction, 'health', content, 0);
    await transaction.deleteFrom('drafts').where('id', '=', id).execute();
  });
}

/** The file is read again no sooner than this many times what the last reading took. */
const REST = 100;

/** Says whether the store takes writes and, if it is a file in `folder`, whether that is whole. */
export class StoreHealth {
  private isWhole = true;
  private isWritable = true;
  private writing?: Promise<void>;
  private dueAt = 0;

  constructor(
    private readonly db: Database,
    private readonly folder: string | undefined,
    private readonly onTrouble: (advice: string) => void,
  ) {}

  /** A large file takes a while, so the answer is that of the last reading to have ended. */
  async isHealthy(): Promise<boolean> {
    void this.verify();
    // Callers share one write, so that frequent checks cannot queue ahead of people's moves.
    this.writing ??= this.tryWrite().finally(() => {
      this.writing = undefined;
    });
    await this.writing;
    return this.isWhole && this.isWritable;
  }

  async verify(): Promise<void> {
    const began = performance.now();
    if (this.folder === undefined || began < this.dueAt) return;
    this.dueAt = Infinity;
    const failure = await verifyFile(this.folder).catch((error: Error) => error);
    if (failure && this.isWhole) this.onTrouble(failure.message);
    this.isWhole = !failure;
    this.dueAt = performance.now() + REST * (performance.now() - began);
  }

  private async tryWrite(): Promise<void> {
    try {
      await verifyWrites(this.db);
      this.isWritable = true;
    } catch (error) {
      if (this.isWritable) this.onTrouble((await diagnose(error, this.folder)).message);
      this.isWritable = false;
    }
  }
}
