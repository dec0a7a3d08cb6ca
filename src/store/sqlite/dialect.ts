import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import {
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import type { Database } from '../schema.ts';
import type { SqliteRequest, SqliteResponse, Statement } from './messages.ts';

export const sqliteFile = (folder: string): string => join(folder, 'nonogram.db');

export const isSqlite = (db: Database): boolean =>
  db.getExecutor().adapter instanceof SqliteAdapter;

/** A query that may carry further writes, as `guardedWrite` describes. */
export type SqliteQuery = CompiledQuery & Pick<SqliteRequest, 'dependents'>;

/**
 * SQLite on a thread of its own, so that no query and no slow disk holds up the gateway. Other
 * processes may share the file. With no folder, it is in memory.
 */
export function sqliteDialect(folder?: string): Dialect {
  return {
    createDriver: () => new ThreadDriver(folder),
    createAdapter: () => new TransactionalAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}

/**
 * Migrations run in a transaction, so that a crash or a second process cannot leave half of one.
 */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

const KINDS: Readonly<Record<string, SqliteRequest['kind']>> = {
  SelectQueryNode: 'read',
  RawNode: 'raw',
};

type Send = (
  kind: SqliteRequest['kind'],
  query?: Statement & Pick<SqliteRequest, 'dependents'>,
) => Promise<QueryResult<unknown>>;

class Session implements DatabaseConnection {
  constructor(readonly send: Send) {}

  executeQuery<Row>(query: SqliteQuery): Promise<QueryResult<Row>> {
    return this.send(KINDS[query.query.kind] ?? 'write', query) as Promise<QueryResult<Row>>;
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield this.executeQuery<Row>(query);
  }
}

class ThreadDriver implements Driver {
  private thread?: Worker;
  private count = 0;
  private readonly awaited = new Map<number, (outcome: SqliteResponse) => void>();

  constructor(private readonly folder?: string) {}

  async init(): Promise<void> {
    if (this.folder) mkdirSync(this.folder, { recursive: true });
  }

  async acquireConnection(): Promise<Session> {
    const session = ++this.count;
    // A compiled query also has its syntax tree, which would be slow to copy to the thread.
    const bare = ({ sql, parameters }: Statement): Statement => ({ sql, parameters });
    return new Session((kind, query = { sql: '', parameters: [] }) =>
      this.send({
        id: ++this.count,
        session,
        kind,
        ...bare(query),
        dependents: query.dependents?.map(bare),
      }),
    );
  }

  async beginTransaction({ send }: Session): Promise<void> {
    await send('begin');
  }

  async commitTransaction({ send }: Session): Promise<void> {
    await send('commit');
  }

  async rollbackTransaction({ send }: Session): Promise<void> {
    await send('rollback');
  }

  async releaseConnection(): Promise<void> {}

  /** Only the end of its thread frees libsql's statements, and so truly closes the database. */
  async destroy(): Promise<void> {
    if (!this.thread) return;
    const { send } = await this.acquireConnection();
    await Promise.allSettled([send('close')]);
    this.thread?.ref();
    await this.thread?.terminate();
  }

  private send(order: SqliteRequest): Promise<QueryResult<unknown>> {
    this.thread ??= this.start();
    this.thread.ref();
    this.thread.postMessage(order);
    return new Promise<SqliteResponse>((resolve) => this.awaited.set(order.id, resolve)).then(
      (outcome) => {
        if ('result' in outcome) return outcome.result;
        throw Object.assign(new Error(outcome.failure.message), { code: outcome.failure.code });
      },
    );
  }

  private start(): Worker {
    const thread = new Worker(createRequire(import.meta.url).resolve('#sqlite-thread'), {
      workerData: { file: this.folder && sqliteFile(this.folder) },
      execArgv: [],
    });
    const settle = (outcome: SqliteResponse): void => {
      this.awaited.get(outcome.id)?.(outcome);
      this.awaited.delete(outcome.id);
      if (this.awaited.size === 0) thread.unref();
    };
    let message = 'The database was closed';
    thread.on('message', settle);
    thread.on('error', (error) => {
      message = error.message;
    });
    return thread.on('exit', () => {
      this.thread = undefined;
      for (const id of this.awaited.keys()) {
        settle({ id, failure: { message, code: 'SQLITE_IOERR' } });
      }
    });
  }
}
