import type { Generated, Kysely } from 'kysely';
import type { Difficulty } from '../puzzle/puzzle.ts';

/**
 * The tables and their columns. Times are milliseconds since 1970, Discord's ids are text, and
 * booleans are 0 or 1.
 */
export interface DatabaseSchema {
  /** Temporary state, as JSON, that a button needs in order to continue from its message. */
  drafts: { id: string; user_id: string; content: string; expires_at: number };
  /**
   * `title` and `art` (a coloured version of the picture) are shown at the end of a game. Only a
   * puzzle that a user created with the bot has a `maker_id`.
   */
  puzzles: {
    id: string;
    fingerprint: string;
    content: string;
    posted_at: number;
    title: string | null;
    art: string | null;
    maker_id: string | null;
    /** Whether it has only ever been test-played, and so goes when its games go. */
    is_test: Generated<number>;
  };
  /** Who has solved a puzzle that has a maker, and where. */
  solvers: { puzzle_id: string; user_id: string; guild_id: string | null; solved_at: number };
  /**
   * The last puzzle shown in a channel: to everyone (an empty `viewer_id`), and to each user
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
  /** The users whose ids are in a game's `state`, other than its owner. */
  guests: { game_id: string; user_id: string };
  /** Each player's moves in a game, numbered from 1. */
  moves: { game_id: string; user_id: string; number: number; changes: string };
  /** The players in each shared game. A player has the board open until `here_until`. */
  players: { game_id: string; user_id: string; name: string; here_until: number };
  /** Links to the board, by the hash of their tokens. */
  links: {
    hash: string;
    game_id: string;
    user_id: string;
    guild_id: string | null;
    channel_id: string | null;
    expires_at: number;
  };
  /** Links to a person's home screen, which need no game. */
  home_links: Omit<DatabaseSchema['links'], 'game_id'>;
  /** The catalogue pictures that each person has solved, with their best time if they have one. */
  collected: { user_id: string; title: string; best_ms: number | null; solved_at: number };
  /** The editor's drawings, as JSON. `writer` is the page that saved one last. */
  drawings: {
    user_id: string;
    id: string;
    content: string;
    version: number;
    writer: string;
    touched_at: number;
  };
  /** The game that a user last asked to play, kept until their Activity opens with it. */
  launches: { user_id: string; channel_id: string; game_id: string; expires_at: number };
  /** Who has an instance of the Activity open, and on which game. */
  participants: {
    instance_id: string;
    user_id: string;
    name: string;
    game_id: string;
    here_until: number;
  };
  /** Tickets that let an open Activity reconnect, by the hash of their tokens. */
  tickets: { hash: string; user_id: string; name: string; instance_id: string; expires_at: number };
  /**
   * Which users have opened the Activity in which servers. `guild_id` is empty for direct messages.
   */
  activity_users: { user_id: string; guild_id: string; opened_at: number };
  /**
   * A track is a choice of size and difficulty, or one server's own puzzles. Days are dates such as
   * 2027-03-01.
   */
  dailies: {
    day: string;
    track: string;
    puzzle_id: string;
    /** A server's own daily has an empty `icon`, and may have an empty `title`. */
    icon: string;
    title: string;
    difficulty: Difficulty;
    drawing: string;
    art: string | null;
    /** The server whose own daily this is. It is null for a catalogue picture. */
    guild_id: string | null;
    maker_id: string | null;
    /** The given cells, as JSON. */
    given: string | null;
    /** If there are given cells, the id of the same puzzle without them. */
    bare_puzzle_id: string | null;
  };
  /** The puzzles that members have offered as a server's daily. A queued one has a `day`. */
  offers: Pick<DatabaseSchema['dailies'], 'title' | 'difficulty' | 'drawing' | 'given'> & {
    id: string;
    guild_id: string;
    user_id: string;
    fingerprint: string;
    day: string | null;
    offered_at: number;
    expires_at: number;
  };
  /**
   * A schedule is off if `due_at` is null. If it is paused, `paused` says what is wrong with the
   * channel. `unpackProblem` reads that and `thread_problem`.
   */
  schedules: {
    guild_id: string;
    channel_id: string;
    time: string;
    zone: string;
    track: string;
    role_id: string | null;
    due_at: number | null;
    paused: string | null;
    /** Whether a thread is opened under each post. */
    opens_thread: Generated<number>;
    /** Why the latest post has no thread. */
    thread_problem: string | null;
    /** The language that an admin chose for the posts. If it is null, they follow the server's. */
    language: string | null;
  };
  posts: {
    guild_id: string;
    day: string;
    track: string;
    channel_id: string;
    claimed_at: number;
    message_id: string | null;
    /** Whether the message uses Discord's Components V2. Posts from older releases do not. */
    stacked: number;
  };
  /**
   * One user's attempt at one daily, shared across servers. It is solved once `ms` is set, which is
   * 0 for an untimed solve.
   */
  attempts: {
    user_id: string;
    day: string;
    puzzle_id: string;
    size: number;
    started_at: number | null;
    ms: number | null;
    timed: number;
    hints: number;
    /** The digests of the hints that have been counted, separated by spaces. Cleared on solving. */
    helps: string;
    unranked: number;
    /** Whether the user made this daily, so that the day cannot break their streak. */
    is_maker: number;
  };
  /** Which solved attempts appear in which server's standings. */
  entrants: { guild_id: string; day: string; user_id: string; puzzle_id: string };
  /**
   * Running totals of each user's ranked solves in a server, so that the all-time leaderboard does
   * not have to add them up.
   */
  totals: {
    guild_id: string;
    user_id: string;
    solved: number;
    timed: number;
    ms: number;
    hints: number;
  };
  /** Who has asked for a direct message before their streak would end. */
  reminders: {
    user_id: string;
    /** When to look next at whether one is due. It is null if the reminder is off. */
    check_at: number | null;
    /** The latest day that they were reminded of, or an empty text. */
    reminded_day: string;
    /** Whether it is off because Discord refused to deliver the message. */
    was_refused: number;
    /** The language that they had when they asked. It is null, for English, from older releases. */
    language: string | null;
  };
  /** Idempotency keys: actions that have been done, and must not be repeated until they expire. */
  claims: { key: string; expires_at: number };
  /**
   * Has one row while SQLite's files may hold remains of a forgotten user. Each deletion changes the
   * random `token`. With PostgreSQL, nothing reads it.
   */
  pending_purge: { id: number; token: string };
  /** The servers that the bot has been removed from. */
  departures: { guild_id: string; left_at: number };
  /** Deferred replies that are not finished yet. `alive_at` is their process's last heartbeat. */
  owed_replies: { token: string; alive_at: number; language: string | null };
}

export type Database = Kysely<DatabaseSchema>;
