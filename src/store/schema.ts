import type { Kysely } from 'kysely';

/** Times are milliseconds since 1970. Discord's ids are text. */
export interface Schema {
  /** What a button needs to pick up where its message left off. */
  drafts: { id: string; user_id: string; content: string; expires_at: number };
}

export type Database = Kysely<Schema>;
