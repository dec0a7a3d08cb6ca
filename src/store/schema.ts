import type { Kysely } from 'kysely';
import type { Grade } from '../puzzle/puzzle.ts';

/** Times are milliseconds since 1970. Discord's ids are text. */
export interface Schema {
  /** What a button needs to pick up where its message left off. */
  drafts: { id: string; user_id: string; content: string; expires_at: number };
  puzzles: { id: string; fingerprint: string; content: string; posted_at: number };
  /**
   * The last puzzle shown in a channel: to everyone (an empty `viewer_id`), and to each person
   * privately.
   */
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
  /** Each person's moves in a game, numbered from 1. */
  moves: { game_id: string; user_id: string; number: number; changes: string };
  players: { game_id: string; user_id: string; name: string; here_until: number };
  /** Links to the board, by the hash of their tokens. */
  links: {
    hash: string;
    game_id: string;
    user_id: string;
    guild_id: string | null;
    expires_at: number;
  };
  /** A track is a choice of size and difficulty. Days are dates such as 2027-03-01. */
  dailies: {
    day: string;
    track: string;
    puzzle_id: string;
    icon: string;
    title: string;
    difficulty: Grade;
    drawing: string;
  };
  /** Off when nothing is due. `paused` says what is wrong with the channel. */
  schedules: {
    guild_id: string;
    channel_id: string;
    time: string;
    zone: string;
    track: string;
    role_id: string | null;
    due_at: number | null;
    paused: string | null;
  };
  posts: {
    guild_id: string;
    day: string;
    track: string;
    channel_id: string;
    claimed_at: number;
    message_id: string | null;
  };
  /** One person's go at one daily, wherever it was made. Solved when it has a time in `ms`. */
  attempts: {
    user_id: string;
    day: string;
    puzzle_id: string;
    size: number;
    started_at: number | null;
    ms: number | null;
    hints: number;
    unranked: number;
  };
  /** Which solves stand on which server's leaderboard. */
  entrants: { guild_id: string; day: string; user_id: string; puzzle_id: string };
  departures: { guild_id: string; left_at: number };
  owed_replies: { token: string; alive_at: number };
}

export type Database = Kysely<Schema>;
