import { parentPort, workerData } from 'node:worker_threads';
import type { QueryResult } from 'kysely';
import Libsql from 'libsql';
import type { SqliteRequest, SqliteResponse, Statement } from './messages.ts';

/** The thread that holds the database. Writes take turns, and reads never wait for one. */

/** Short enough to leave time for an answer within Discord's three seconds. */
const LOCK_PATIENCE_MS = 1500;
const RETRY_MS = 20;

const PRAGMAS = [
  'journal_mode = wal',
  'synchronous = normal',
  'secure_delete = on',
  'foreign_keys = on',
];

class Connection {
  readonly database: Libsql.Database;
  /** libsql frees a statement only when it is collected, so each is prepared once and kept. */
  private readonly statements = new Map<string, Libsql.Statement>();

  constructor(file: string) {
    this.database = new Libsql(file);
  }

  run(order: SqliteRequest): QueryResult<unknown> {
    const { kind, dependents = [] } = order;
    const result = this.execute(order, kind);
    if (result.numAffectedRows) for (const dependent of dependents) this.execute(dependent, kind);
    return result;
  }

  private execute(
    { sql, parameters }: Statement,
    kind: SqliteRequest['kind'],
  ): QueryResult<unknown> {
    const statement = this.statements.get(sql) ?? this.database.prepare(sql);
    if (kind !== 'raw') this.statements.set(sql, statement);
    if (statement.reader) return { rows: statement.all([...parameters]) };
    return { rows: [], numAffectedRows: BigInt(statement.run([...parameters]).changes) };
  }
}

const { file }: { file?: string } = workerData;
let opened: { readonly writer: Connection; readonly reader: Connection } | undefined;
/** The session whose transaction is open. */
let holder: number | undefined;
const waiting: (SqliteRequest & { readonly giveUpAt: number })[] = [];
let retry: NodeJS.Timeout | undefined;

function open(): NonNullable<typeof opened> {
  const writer = new Connection(file ?? ':memory:');
  for (const pragma of PRAGMAS) writer.database.exec(`pragma ${pragma}`);
  return { writer, reader: file ? new Connection(file) : writer };
}

/**
 * libsql cannot reset a prepared statement that has met a lock, and SQLite commits nothing while
 * one is left so. The lock is therefore always taken first, by `exec`, which prepares nothing.
 */
function perform(order: SqliteRequest): QueryResult<unknown> {
  opened ??= open();
  const { writer } = opened;
  const { database } = writer;
  switch (order.kind) {
    case 'begin':
      database.exec('begin immediate');
      holder = order.session;
      break;
    case 'commit':
      database.exec('commit');
      holder = undefined;
      break;
    case 'rollback':
      holder = undefined;
      // SQLite has already rolled back after some errors, such as a full disk.
      if (database.inTransaction) database.exec('rollback');
      break;
    case 'close':
      database.exec('pragma wal_checkpoint(truncate)');
      break;
    default:
      if (order.kind !== 'write' || holder !== undefined) return writer.run(order);
      try {
        database.exec('begin immediate');
        const result = writer.run(order);
        database.exec('commit');
        return result;
      } finally {
        if (database.inTransaction) database.exec('rollback');
      }
  }
  return { rows: [] };
}

function outcomeOf({ id }: SqliteRequest, work: () => QueryResult<unknown>): SqliteResponse {
  try {
    return { id, result: work() };
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    return { id, failure: { message, code } };
  }
}

/** Another process's lock is waited for with a timer, so that reads go on meanwhile. */
function proceed(): void {
  clearTimeout(retry);
  for (;;) {
    const next = waiting.findIndex(({ session }) => holder === undefined || session === holder);
    if (next < 0) return;
    const order = waiting[next];
    const outcome = outcomeOf(order, () => perform(order));
    const isLocked = 'failure' in outcome && outcome.failure.code?.startsWith('SQLITE_BUSY');
    if (isLocked && Date.now() < order.giveUpAt) {
      retry = setTimeout(proceed, RETRY_MS);
      return;
    }
    waiting.splice(next, 1);
    parentPort?.postMessage(outcome);
  }
}

parentPort?.on('message', (order: SqliteRequest) => {
  const reader = file && order.kind === 'read' && order.session !== holder && opened?.reader;
  if (reader) {
    parentPort?.postMessage(outcomeOf(order, () => reader.run(order)));
  } else {
    waiting.push({ ...order, giveUpAt: Date.now() + LOCK_PATIENCE_MS });
    proceed();
  }
});
