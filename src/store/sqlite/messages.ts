import type { QueryResult } from 'kysely';

/** The messages between the SQLite driver and its worker thread. */

export interface SqlStatement {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

export interface SqliteRequest extends SqlStatement {
  readonly id: number;
  /** Identifies the connection. All the requests of one transaction have the same value. */
  readonly session: number;
  /**
   * A `raw` statement may be one that cannot run inside a transaction, such as a pragma. A `scrub`
   * has no SQL: its parameter is a page number, and its result is one `ScrubReport`.
   */
  readonly kind: 'read' | 'write' | 'raw' | 'scrub' | 'begin' | 'commit' | 'rollback' | 'close';
  /** Writes to run in the same transaction, if this one changes a row. */
  readonly dependents?: readonly SqlStatement[];
}

export interface ScrubReport {
  /** Undefined at the end of the file. */
  readonly nextPage?: number;
  readonly changedPages: number;
  /** These two are from a counter that rises whenever any connection changes the store. */
  readonly revisionBefore: number;
  readonly revisionAfter: number;
}

export type SqliteResponse = { readonly id: number } & (
  | { readonly result: QueryResult<unknown> }
  | { readonly failure: { readonly message: string; readonly code?: string } }
);
