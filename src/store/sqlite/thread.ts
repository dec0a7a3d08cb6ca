import { parentPort, workerData } from 'node:worker_threads';
import type { QueryResult } from 'kysely';
import Libsql from 'libsql';
import type { SqliteRequest, SqliteResponse, SqlStatement } from './messages.ts';
import { scrubPages } from './scrub.ts';

/**
 * The worker thread that owns the SQLite database. Writes run one at a time. Reads use a second
 * connection, so they never wait for a write.
 */

/** Short enough to leave time for an answer within Discord's three seconds. */
const LOCK_TIMEOUT_MS = 1500;
const RETRY_INTERVAL_MS = 20;

const PRAGMAS = [
  'journal_mode = wal',
  'synchronous = normal',
  'secure_delete = on',
  'foreign_keys = on',
];

const WRITE_KINDS: readonly SqliteRequest['kind'][] = ['write', 'scrub'];

class Connection {
  readonly database: Libsql.Database;
  /** libsql frees a statement only on garbage collection, so each is prepared once and cached. */
  private readonly statements = new Map<string, Libsql.Statement>();

  constructor(file: string) {
    this.database = new Libsql(file);
  }

  run(request: SqliteRequest): QueryResult<unknown> {
    const { kind, dependents = [] } = request;
    if (kind === 'scrub') {
      const firstPage = Number(request.parameters[0]);
      return { rows: [scrubPages((statement) => this.execute(statement, kind), firstPage)] };
    }
    const result = this.execute(request, kind);
    if (result.numAffectedRows) for (const dependent of dependents) this.execute(dependent, kind);
    return result;
  }

  private execute(
    { sql, parameters }: SqlStatement,
    kind: SqliteRequest['kind'],
  ): QueryResult<unknown> {
    const statement = this.statements.get(sql) ?? this.database.prepare(sql);
    if (kind !== 'raw') this.statements.set(sql, statement);
    if (statement.reader) return { rows: statement.all([...parameters]) };
    return { rows: [], numAffectedRows: BigInt(statement.run([...parameters]).changes) };
  }
}

const { file }: { file?: string } = workerData;
let connections: { readonly writer: Connection; readonly reader: Connection } | undefined;
/** The session whose transaction is open. */
let transactionOwner: number | undefined;
const queue: (SqliteRequest & { readonly deadline: number })[] = [];
let retryTimer: NodeJS.Timeout | undefined;

function openConnections(): NonNullable<typeof connections> {
  const writer = new Connection(file ?? ':memory:');
  for (const pragma of PRAGMAS) writer.database.exec(`pragma ${pragma}`);
  return { writer, reader: file ? new Connection(file) : writer };
}

/**
 * libsql cannot reset a prepared statement that has failed on a lock, and SQLite commits nothing
 * while such a statement exists. So the lock is always taken first with `exec`, which does not
 * prepare a statement.
 */
function executeRequest(request: SqliteRequest): QueryResult<unknown> {
  connections ??= openConnections();
  const { writer } = connections;
  const { database } = writer;
  switch (request.kind) {
    case 'begin':
      database.exec('begin immediate');
      transactionOwner = request.session;
      break;
    case 'commit':
      database.exec('commit');
      transactionOwner = undefined;
      break;
    case 'rollback':
      transactionOwner = undefined;
      // SQLite has already rolled back after some errors, such as a full disk.
      if (database.inTransaction) database.exec('rollback');
      break;
    case 'close':
      database.exec('pragma wal_checkpoint(truncate)');
      break;
    default:
      if (!WRITE_KINDS.includes(request.kind) || transactionOwner !== undefined)
        return writer.run(request);
      try {
        database.exec('begin immediate');
        const result = writer.run(request);
        database.exec('commit');
        return result;
      } finally {
        if (database.inTransaction) database.exec('rollback');
      }
  }
  return { rows: [] };
}

function captureResponse({ id }: SqliteRequest, work: () => QueryResult<unknown>): SqliteResponse {
  try {
    return { id, result: work() };
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    return { id, failure: { message, code } };
  }
}

/**
 * Runs the queued requests that can run now. If another process has the lock, this retries on a
 * timer, so that reads continue in the meantime.
 */
function processQueue(): void {
  clearTimeout(retryTimer);
  for (;;) {
    const next = queue.findIndex(
      ({ session }) => transactionOwner === undefined || session === transactionOwner,
    );
    if (next < 0) return;
    const request = queue[next];
    const response = captureResponse(request, () => executeRequest(request));
    const isLocked = 'failure' in response && response.failure.code?.startsWith('SQLITE_BUSY');
    if (isLocked && Date.now() < request.deadline) {
      retryTimer = setTimeout(processQueue, RETRY_INTERVAL_MS);
      return;
    }
    queue.splice(next, 1);
    parentPort?.postMessage(response);
  }
}

parentPort?.on('message', (request: SqliteRequest) => {
  const reader =
    file && request.kind === 'read' && request.session !== transactionOwner && connections?.reader;
  if (reader) {
    parentPort?.postMessage(captureResponse(request, () => reader.run(request)));
  } else {
    queue.push({ ...request, deadline: Date.now() + LOCK_TIMEOUT_MS });
    processQueue();
  }
});
