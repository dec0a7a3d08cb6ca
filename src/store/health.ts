import { sql } from 'kysely';
import { connect } from './open.ts';
import type { Database } from './schema.ts';
import { explained } from './trouble.ts';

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
    throw explained(error);
  } finally {
    await db.destroy();
  }
}

/** The file is read again no sooner than this many times what the last reading took. */
const REST = 100;

/** Says whether the store answers and, if it is a file in `folder`, whether that is whole. */
export class StoreHealth {
  private isWhole = true;
  private dueAt = 0;

  constructor(
    private readonly db: Database,
    private readonly folder: string | undefined,
    private readonly onDamage: (advice: string) => void,
  ) {}

  /** A large file takes a while, so the answer is that of the last reading to have ended. */
  async isHealthy(): Promise<boolean> {
    void this.verify();
    await this.db.selectFrom('dailies').select('day').limit(1).execute();
    return this.isWhole;
  }

  async verify(): Promise<void> {
    const began = performance.now();
    if (this.folder === undefined || began < this.dueAt) return;
    this.dueAt = Infinity;
    const failure = await verifyFile(this.folder).catch((error: Error) => error);
    if (failure && this.isWhole) this.onDamage(failure.message);
    this.isWhole = !failure;
    this.dueAt = performance.now() + REST * (performance.now() - began);
  }
}
