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

/** Short enough to leave time for an answer within Discord's three seconds. */
const PATIENCE_MS = 1500;
/** A server that says nothing for this long is taken to be frozen. */
const SILENCE_MS = 10_000;

/** Someone is waiting for `interactive` queries. A migration may take as long as it needs. */
export function postgresDialect(url: string, use: 'interactive' | 'migration'): Dialect {
  return {
    createDriver: () => new PoolDriver(url, use === 'interactive'),
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new PostgresQueryCompiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
}

/** pg reports a lost server in many ways. All get PostgreSQL's own code for a failed connection. */
function named(error: unknown): unknown {
  if (error instanceof pg.DatabaseError) return error;
  const { message, code } = error as NodeJS.ErrnoException;
  return Object.assign(new Error(message || code, { cause: error }), { code: '08006' });
}

class Session implements DatabaseConnection {
  private inTransaction = false;
  private isBroken = false;

  constructor(
    private readonly client: pg.PoolClient,
    private readonly opening: string,
  ) {}

  /** A lone write gets a transaction too, so that one which was given up is never done later. */
  async executeQuery<Row>({ sql, parameters, query }: CompiledQuery): Promise<QueryResult<Row>> {
    const isLoneWrite = !this.inTransaction && /^(Insert|Update|Delete)/.test(query.kind);
    if (isLoneWrite) await this.begin();
    const { rows, rowCount } = await this.send(sql, parameters);
    if (isLoneWrite) await this.end('commit');
    return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield this.executeQuery<Row>(query);
  }

  async begin(): Promise<void> {
    this.inTransaction = true;
    await this.send(this.opening);
  }

  async end(how: 'commit' | 'rollback'): Promise<void> {
    if (how === 'rollback' && this.isBroken) return;
    await this.send(how);
    this.inTransaction = false;
  }

  /** Closing a connection rolls back whatever it had begun. */
  release(): void {
    this.client.release(this.isBroken || this.inTransaction);
  }

  private send(sql: string, parameters: readonly unknown[] = []): Promise<pg.QueryResult> {
    return this.client.query(sql, [...parameters]).catch((error: unknown) => {
      this.isBroken ||= !(error instanceof pg.DatabaseError) || error.severity === 'FATAL';
      throw named(error);
    });
  }
}

class PoolDriver implements Driver {
  private readonly pool: pg.Pool;
  private readonly opening: string;

  constructor(url: string, isInteractive: boolean) {
    const types = new pg.TypeOverrides();
    // Every bigint here is a time in milliseconds, which a double holds exactly.
    types.setTypeParser(pg.types.builtins.INT8, Number);
    this.pool = new pg.Pool({
      connectionString: url,
      types,
      connectionTimeoutMillis: isInteractive ? PATIENCE_MS : SILENCE_MS,
      query_timeout: isInteractive ? SILENCE_MS : undefined,
    });
    // A connection that breaks is dropped from the pool, and any query on it fails by itself.
    this.pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
    // PgBouncer refuses this as a start-up parameter, and would hand a session's setting to others.
    this.opening = isInteractive ? `begin; set local lock_timeout = ${PATIENCE_MS}` : 'begin';
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<Session> {
    try {
      return new Session(await this.pool.connect(), this.opening);
    } catch (error) {
      throw named(error);
    }
  }

  beginTransaction = (session: Session): Promise<void> => session.begin();
  commitTransaction = (session: Session): Promise<void> => session.end('commit');
  rollbackTransaction = (session: Session): Promise<void> => session.end('rollback');
  releaseConnection = async (session: Session): Promise<void> => session.release();
  destroy = (): Promise<void> => this.pool.end();
}
