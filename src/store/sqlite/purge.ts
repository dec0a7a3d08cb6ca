import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Compilable, CompiledQuery, sql } from 'kysely';
import type { Database } from '../schema.ts';
import { isSqlite, type SqliteQuery } from './dialect.ts';
import type { ScrubReport } from './messages.ts';

/**
 * Removes what is left of deleted rows from SQLite's files.
 *
 * SQLite overwrites a row when it deletes it. It does not overwrite older pages in the write-ahead
 * log, or copies left in a page's free space when the row was moved. So a purge zeroes the free
 * space of every page, a few pages at a time, and then empties the log. It does not need to know
 * what was deleted.
 */

/**
 * When SQLite rebalances a tree it may renumber pages, which can carry one that has not been
 * scrubbed to a place that has. So a pass that other writes overlapped is repeated.
 */
const MAX_PASSES = 3;
/** Leaves the write lock free for other processes, and the disk for other work. */
const STEP_PAUSE_MS = 1;
/** Keeps each checkpoint short. */
const PAGES_PER_CHECKPOINT = 256;
const CHECKPOINT_RETRY_MS = 100;

/** The write that records that a purge is due. It always changes a row. */
export function buildPurgeRequest(db: Database): Compilable {
  const token = randomUUID();
  return db
    .insertInto('pending_purge')
    .values({ id: 1, token })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ token }));
}

/** Empties the write-ahead log, unless something is reading it. Does nothing for PostgreSQL. */
export async function emptyLog(db: Database): Promise<void> {
  if (isSqlite(db)) await checkpoint(db, 'truncate');
}

/** Returns whether the whole log was written to the database. */
async function checkpoint(db: Database, mode: 'passive' | 'truncate'): Promise<boolean> {
  const { rows } = await sql<{
    busy: number;
    log: number;
    checkpointed: number;
  }>`pragma wal_checkpoint(${sql.raw(mode)})`.execute(db);
  const [{ busy, log, checkpointed }] = rows;
  return busy === 0 && log === checkpointed;
}

/** Runs the purges that are due, one at a time. Does nothing for PostgreSQL. */
export class StorePurger {
  private readonly controller = new AbortController();
  private running?: Promise<void>;
  private shouldCheck = false;

  constructor(private readonly db: Database) {}

  /** Resolves when no purge is due. All the requests made during one purge share the next. */
  async purgeIfDue(): Promise<void> {
    if (!isSqlite(this.db)) return;
    this.shouldCheck = true;
    this.running ??= this.purgeWhileDue();
    await this.running;
  }

  /** Ends after the current step. An unfinished purge stays due. */
  stop(): void {
    this.controller.abort();
  }

  private async purgeWhileDue(): Promise<void> {
    const { db, controller } = this;
    try {
      while (this.shouldCheck) {
        this.shouldCheck = false;
        const due = await db.selectFrom('pending_purge').select('token').executeTakeFirst();
        if (!due) continue;
        for (let pass = 0; pass < MAX_PASSES; pass++) if (await this.scrubAllPages()) break;
        await this.waitForCheckpoint('truncate');
        await db.deleteFrom('pending_purge').where('token', '=', due.token).execute();
      }
    } catch (error) {
      if (!controller.signal.aborted) throw error;
    } finally {
      this.running = undefined;
    }
  }

  /** Returns whether nothing else wrote to the store in the meantime. */
  private async scrubAllPages(): Promise<boolean> {
    let [isUndisturbed, pagesInLog] = [true, 0];
    let last: ScrubReport | undefined;
    do {
      await sleep(STEP_PAUSE_MS, undefined, { signal: this.controller.signal });
      const step: SqliteQuery = { ...CompiledQuery.raw('', [last?.nextPage ?? 1]), kind: 'scrub' };
      const [report] = (await this.db.executeQuery<ScrubReport>(step)).rows;
      if (last && last.revisionAfter !== report.revisionBefore) isUndisturbed = false;
      last = report;
      pagesInLog += report.changedPages;
      if (pagesInLog >= PAGES_PER_CHECKPOINT) {
        await this.waitForCheckpoint('passive');
        pagesInLog = 0;
      }
    } while (last.nextPage !== undefined);
    return isUndisturbed;
  }

  /** A long read, such as a backup, holds a checkpoint back. */
  private async waitForCheckpoint(mode: 'passive' | 'truncate'): Promise<void> {
    while (!(await checkpoint(this.db, mode))) {
      await sleep(CHECKPOINT_RETRY_MS, undefined, { signal: this.controller.signal });
    }
  }
}
