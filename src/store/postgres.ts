import { type Dialect, PostgresDialect } from 'kysely';
import pg from 'pg';

export function postgresDialect(url: string): Dialect {
  const types = new pg.TypeOverrides();
  // Every bigint here is a time in milliseconds, which a double holds exactly.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    types,
    // Short enough to leave time for an answer within Discord's three seconds.
    connectionTimeoutMillis: 1500,
    lock_timeout: 1500,
    query_timeout: 30_000,
  });
  // A connection that breaks is dropped from the pool, and any query on it fails by itself.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({ pool });
}
