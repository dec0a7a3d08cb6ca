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
import type { SqliteRequest, SqliteResponse, SqlStatement } from './messages.ts';

export const getSqlitePath = (folder: string): string => join(folder, 'nonogram.db');

export const isSqlite = (db: Database): boolean =>
  db.getExecutor().adapter instanceof SqliteAdapter;

/** A query that may carry dependent writes (see `runGuardedWrite`), or state its own kind. */
export type SqliteQuery = CompiledQuery & Partial<Pick<SqliteRequest, 'dependents' | 'kind'>>;

/**
 * A Kysely dialect that runs SQLite on a worker thread, so that neither a query nor a slow disk
 * blocks the Discord gateway. Other processes may share the file. Without a folder, the database is
 * in memory.
 */
export function createSqliteDialect(folder?: string): Dialect {
  return {
    createDriver: () => new ThreadDriver(folder),
    createAdapter: () => new TransactionalAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}

/**
 * Makes migrations run in a transaction, so that a crash or a second process cannot leave one half
 * applied.
 */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

const REQUEST_KINDS: Readonly<Record<string, SqliteRequest['kind']>> = {
  SelectQueryNode: 'read',
  RawNode: 'raw',
};

type SendRequest = (
  kind: SqliteRequest['kind'],
  query?: SqlStatement & Pick<SqliteRequest, 'dependents'>,
) => Promise<QueryResult<unknown>>;

class ThreadConnection implements DatabaseConnection {
  constructor(readonly send: SendRequest) {}

  executeQuery<Row>(query: SqliteQuery): Promise<QueryResult<Row>> {
    const kind = query.kind ?? REQUEST_KINDS[query.query.kind] ?? 'write';
    return this.send(kind, query) as Promise<QueryResult<Row>>;
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield this.executeQuery<Row>(query);
  }
}

class ThreadDriver implements Driver {
  private thread?: Worker;
  private lastId = 0;
  private readonly pendingRequests = new Map<number, (response: SqliteResponse) => void>();

  constructor(private readonly folder?: string) {}

  async init(): Promise<void> {
    if (this.folder) mkdirSync(this.folder, { recursive: true });
  }

  async acquireConnection(): Promise<ThreadConnection> {
    const session = ++this.lastId;
    // A compiled query also has its syntax tree, which would be slow to copy to the thread.
    const toStatement = ({ sql, parameters }: SqlStatement): SqlStatement => ({ sql, parameters });
    return new ThreadConnection((kind, query = { sql: '', parameters: [] }) =>
      this.send({
        id: ++this.lastId,
        session,
        kind,
        ...toStatement(query),
        dependents: query.dependents?.map(toStatement),
      }),
    );
  }

  async beginTransaction({ send }: ThreadConnection): Promise<void> {
    await send('begin');
  }

  async commitTransaction({ send }: ThreadConnection): Promise<void> {
    await send('commit');
  }

  async rollbackTransaction({ send }: ThreadConnection): Promise<void> {
    await send('rollback');
  }

  async releaseConnection(): Promise<void> {}

  /** libsql frees its statements, and so really closes the database, only when its thread ends. */
  async destroy(): Promise<void> {
    if (!this.thread) return;
    const { send } = await this.acquireConnection();
    await Promise.allSettled([send('close')]);
    this.thread?.ref();
    await this.thread?.terminate();
  }

  private send(request: SqliteRequest): Promise<QueryResult<unknown>> {
    this.thread ??= this.startThread();
    this.thread.ref();
    this.thread.postMessage(request);
    return new Promise<SqliteResponse>((resolve) =>
      this.pendingRequests.set(request.id, resolve),
    ).then((response) => {
      if ('result' in response) return response.result;
      throw Object.assign(new Error(response.failure.message), { code: response.failure.code });
    });
  }

  private startThread(): Worker {
    const thread = new Worker(createRequire(import.meta.url).resolve('#sqlite-thread'), {
      workerData: { file: this.folder && getSqlitePath(this.folder) },
      execArgv: [],
    });
    const settle = (response: SqliteResponse): void => {
      this.pendingRequests.get(response.id)?.(response);
      this.pendingRequests.delete(response.id);
      if (this.pendingRequests.size === 0) thread.unref();
    };
    let message = 'The database was closed';
    thread.on('message', settle);
    thread.on('error', (error) => {
      message = error.message;
    });
    return thread.on('exit', () => {
      this.thread = undefined;
      for (const id of this.pendingRequests.keys()) {
        settle({ id, failure: { message, code: 'SQLITE_IOERR' } });
      }
    });
  }
}
