import type { Kysely } from 'kysely';

/** Times are milliseconds since 1970. Discord's ids are text. */
export interface Schema {
  /** What a button needs to pick up where its message left off. */
  drafts: { id: string; user_id: string; content: string; expires_at: number };
  puzzles: { id: string; fingerprint: string; content: string; posted_at: number };
  /** The last puzzle shown in a channel: to everyone (an empty `viewer_id`), and to each person privately. */
  latest_puzzles: {
    channel_id: string;
    viewer_id: string;
    guild_id: string | null;
    puzzle_id: string;
    posted_at: number;
  };
  games: {
    id: string;
    puzzle_id: string;
    owner_id: string;
    guild_id: string | null;
    shared: number;
    state: string;
    version: number;
    touched_at: number;
  };
}

export type Database = Kysely<Schema>;
