import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDialect,
  SqliteDriver,
  type SqliteStatement,
} from 'kysely';
import Libsql from 'libsql';

export const sqliteFile = (folder: string): string => join(folder, 'nonogram.db');

/** Short enough to leave time for an answer within Discord's three seconds. */
const LOCK_PATIENCE_MS = 1500;

const PRAGMAS = [
  'journal_mode = wal',
  'synchronous = normal',
  'secure_delete = on',
  'foreign_keys = on',
];

/**
 * SQLite for a process that must never block, and that may share the file with others. With no
 * folder, it is in memory.
 */
export function sqliteDialect(folder?: string): Dialect {
  const config = {
    database: async (): Promise<SqliteDatabase> => {
      if (folder) mkdirSync(folder, { recursive: true });
      return reusingStatements(new Libsql(folder ? sqliteFile(folder) : ':memory:'));
    },
  };
  const plain = new SqliteDialect(config);
  return {
    createDriver: (): Driver => new PatientDriver(config),
    createAdapter: () => new TransactionalAdapter(),
    createQueryCompiler: () => plain.createQueryCompiler(),
    createIntrospector: (db) => plain.createIntrospector(db),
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

/** Waits for a lock with timers. SQLite's own wait would stall the gateway's thread. */
class PatientDriver extends SqliteDriver {
  override async init(): Promise<void> {
    await super.init();
    const connection = await this.acquireConnection();
    try {
      for (const pragma of PRAGMAS) {
        await connection.executeQuery(CompiledQuery.raw(`pragma ${pragma}`));
      }
    } finally {
      await this.releaseConnection();
    }
  }

  override async acquireConnection(): Promise<DatabaseConnection> {
    const connection = await super.acquireConnection();
    // Only a write outside a transaction, or the start of one, can meet a lock, so reads may pass.
    const standAside = async (): Promise<void> => {
      await this.releaseConnection();
      await sleep(20);
      await super.acquireConnection();
    };
    return {
      streamQuery: (query, size) => connection.streamQuery(query, size),
      async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
        for (const giveUpAt = Date.now() + LOCK_PATIENCE_MS; ; ) {
          try {
            return await connection.executeQuery<Row>(query);
          } catch (error) {
            if (!isLocked(error) || Date.now() >= giveUpAt) throw error;
            await standAside();
          }
        }
      },
    };
  }

  /** Takes the write lock at the start, the only point at which waiting for it is safe. */
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

const isLocked = (error: unknown): boolean =>
  error instanceof Error && 'code' in error && `${error.code}`.startsWith('SQLITE_BUSY');

/** libsql frees a statement only when it is collected, so each is prepared once and kept. */
function reusingStatements(database: Libsql.Database): SqliteDatabase {
  const statements = new Map<string, SqliteStatement>();
  return {
    close: () => database.close(),
    get inTransaction() {
      return database.inTransaction;
    },
    prepare(sql) {
      const statement = statements.get(sql) ?? database.prepare(sql);
      statements.set(sql, statement);
      return statement;
    },
  };
}
