import type { Kysely } from 'kysely';
import type { Grade } from '../puzzle/puzzle.ts';

/** Times are milliseconds since 1970. Discord's ids are text. */
export interface Schema {
  /** What a button needs to pick up where its message left off. */
  drafts: { id: string; user_id: string; content: string; expires_at: number };
  /** `title` and `art` are for the end of a game. A puzzle that was created here has a maker. */
  puzzles: {
    id: string;
    fingerprint: string;
    content: string;
    posted_at: number;
    title: string | null;
    art: string | null;
    maker_id: string | null;
  };
  /** Who has solved a puzzle that has a maker, and where. */
  solvers: { puzzle_id: string; user_id: string; guild_id: string | null; solved_at: number };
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
  /** The game that someone last asked to play, until their Activity opens on it. */
  launches: { user_id: string; channel_id: string; game_id: string; expires_at: number };
  /** Who has an instance of the Activity open, and on which game. */
  participants: {
    instance_id: string;
    user_id: string;
    name: string;
    game_id: string;
    here_until: number;
  };
  /** What lets an open Activity reconnect, by the hash of its token. */
  tickets: { hash: string; user_id: string; name: string; instance_id: string; expires_at: number };
  /** Whose Activity has opened in which server. The server is empty for direct messages. */
  activity_users: { user_id: string; guild_id: string; opened_at: number };
  /** A track is a choice of size and difficulty. Days are dates such as 2027-03-01. */
  dailies: {
    day: string;
    track: string;
    puzzle_id: string;
    icon: string;
    title: string;
    difficulty: Grade;
    drawing: string;
    art: string | null;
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
    /** Whether it uses Components V2, as those of older releases do not. */
    stacked: number;
  };
  /** One person's go at one daily, wherever it was made. Solved once `ms` is set, to 0 if untimed. */
  attempts: {
    user_id: string;
    day: string;
    puzzle_id: string;
    size: number;
    started_at: number | null;
    ms: number | null;
    timed: number;
    hints: number;
    /** Until it is solved, a digest of each piece of help that was counted. */
    helps: string;
    unranked: number;
  };
  /** Which solves stand on which server's leaderboard. */
  entrants: { guild_id: string; day: string; user_id: string; puzzle_id: string };
  /** The sums of each person's ranked solves in a server, kept so that no leaderboard adds them up. */
  totals: {
    guild_id: string;
    user_id: string;
    solved: number;
    timed: number;
    ms: number;
    hints: number;
  };
  /** What has been done once, and must not be done again just yet. */
  claims: { key: string; expires_at: number };
  departures: { guild_id: string; left_at: number };
  owed_replies: { token: string; alive_at: number };
}

export type Database = Kysely<Schema>;
