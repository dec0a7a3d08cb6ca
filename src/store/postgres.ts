import {
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryResult,
} from 'kysely';
import pg from 'pg';

/**
 * A Kysely dialect for PostgreSQL that adds timeouts and gives all connection failures one code.
 */

/** Short enough to leave time for an answer within Discord's three seconds. */
const INTERACTIVE_TIMEOUT_MS = 1500;
/** A server that does not respond for this long is assumed to be frozen. */
const UNRESPONSIVE_TIMEOUT_MS = 10_000;

/**
 * `interactive` queries have timeouts, because a user is waiting. A migration may take as long as
 * it needs.
 */
export function createPostgresDialect(url: string, purpose: 'interactive' | 'migration'): Dialect {
  return {
    createDriver: () => new PoolDriver(url, purpose === 'interactive'),
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new PostgresQueryCompiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
}

/**
 * pg reports a lost connection in many ways. This gives them all PostgreSQL's `connection_failure`
 * code.
 */
function normaliseError(error: unknown): unknown {
  if (error instanceof pg.DatabaseError) return error;
  const { message, code } = error as NodeJS.ErrnoException;
  return Object.assign(new Error(message || code, { cause: error }), { code: '08006' });
}

class PoolConnection implements DatabaseConnection {
  private inTransaction = false;
  private isBroken = false;

  constructor(
    private readonly client: pg.PoolClient,
    private readonly beginSql: string,
  ) {}

  /**
   * Even a single write runs in a transaction, so that one that has timed out cannot take effect
   * later.
   */
  async executeQuery<Row>({ sql, parameters, query }: CompiledQuery): Promise<QueryResult<Row>> {
    const isStandaloneWrite = !this.inTransaction && /^(Insert|Update|Delete)/.test(query.kind);
    if (isStandaloneWrite) await this.begin();
    const { rows, rowCount } = await this.send(sql, parameters);
    if (isStandaloneWrite) await this.end('commit');
    return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield this.executeQuery<Row>(query);
  }

  async begin(): Promise<void> {
    this.inTransaction = true;
    await this.send(this.beginSql);
  }

  async end(command: 'commit' | 'rollback'): Promise<void> {
    if (command === 'rollback' && this.isBroken) return;
    await this.send(command);
    this.inTransaction = false;
  }

  /**
   * Closes the connection if it is broken or in a transaction. Closing rolls the transaction back.
   */
  release(): void {
    this.client.release(this.isBroken || this.inTransaction);
  }

  private send(sql: string, parameters: readonly unknown[] = []): Promise<pg.QueryResult> {
    return this.client.query(sql, [...parameters]).catch((error: unknown) => {
      this.isBroken ||= !(error instanceof pg.DatabaseError) || error.severity === 'FATAL';
      throw normaliseError(error);
    });
  }
}

class PoolDriver implements Driver {
  private readonly pool: pg.Pool;
  private readonly beginSql: string;

  constructor(url: string, isInteractive: boolean) {
    const types = new pg.TypeOverrides();
    // Every bigint here is a time in milliseconds, which a double holds exactly.
    types.setTypeParser(pg.types.builtins.INT8, Number);
    this.pool = new pg.Pool({
      connectionString: url,
      types,
      connectionTimeoutMillis: isInteractive ? INTERACTIVE_TIMEOUT_MS : UNRESPONSIVE_TIMEOUT_MS,
      query_timeout: isInteractive ? UNRESPONSIVE_TIMEOUT_MS : undefined,
    });
    // A connection that breaks is dropped from the pool, and any query on it fails by itself.
    this.pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
    // The lock timeout is set for each transaction. PgBouncer rejects it as a start-up parameter,
    // and would leak a session-level setting to other clients.
    this.beginSql = isInteractive
      ? `begin; set local lock_timeout = ${INTERACTIVE_TIMEOUT_MS}`
      : 'begin';
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<PoolConnection> {
    try {
      return new PoolConnection(await this.pool.connect(), this.beginSql);
    } catch (error) {
      throw normaliseError(error);
    }
  }

  beginTransaction = (connection: PoolConnection): Promise<void> => connection.begin();
  commitTransaction = (connection: PoolConnection): Promise<void> => connection.end('commit');
  rollbackTransaction = (connection: PoolConnection): Promise<void> => connection.end('rollback');
  releaseConnection = async (connection: PoolConnection): Promise<void> => connection.release();
  destroy = (): Promise<void> => this.pool.end();
}
