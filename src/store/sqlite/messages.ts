import type { QueryResult } from 'kysely';

/** What the driver and its thread send each other. */

export interface Statement {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

export interface SqliteRequest extends Statement {
  readonly id: number;
  /** The orders of one transaction share this. */
  readonly session: number;
  /** A `raw` statement may be one that no transaction can hold, such as a pragma. */
  readonly kind: 'read' | 'write' | 'raw' | 'begin' | 'commit' | 'rollback' | 'close';
  /** Writes to run in the same transaction, if this one changes a row. */
  readonly dependents?: readonly Statement[];
}

export type SqliteResponse = { readonly id: number } & (
  | { readonly result: QueryResult<unknown> }
  | { readonly failure: { readonly message: string; readonly code?: string } }
);
