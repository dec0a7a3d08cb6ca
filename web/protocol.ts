import type { Chain } from '../src/coach/step.ts';
import type { PeriodName } from '../src/daily/standing-words.ts';
import type { Marks } from '../src/play/marks.ts';
import type { Action, Stamp } from '../src/play/strokes.ts';
import type { Grid } from '../src/puzzle/grid.ts';
import type { Inked } from '../src/puzzle/inked.ts';
import type { Line } from '../src/puzzle/line.ts';
import type { Difficulty, Puzzle } from '../src/puzzle/puzzle.ts';

/** The JSON that the page and the server send each other, over WebSockets. */

/** A page holds further actions back while this many are unacknowledged. */
export const MOST_IN_FLIGHT = 16;
/** The server is never silent for longer than this. */
export const BEAT_MS = 15_000;

/** Whether the page's query is the one with which Discord opens an Activity. */
export const isFramed = (query: string): boolean => new URLSearchParams(query).has('frame_id');

export const REQUESTS = ['hint', 'check', 'giveUp', 'another'] as const;

export type Request = (typeof REQUESTS)[number];

/** What someone can ask for in the Activity's menu. `join` and `race` name another participant. */
export type MenuChoice =
  | { readonly kind: 'daily' }
  | { readonly kind: 'free'; readonly size: number; readonly together: boolean }
  | { readonly kind: 'join' | 'race'; readonly userId: string }
  | { readonly kind: 'standings'; readonly period: PeriodName };

export const FREE_SIZES = [5, 10, 15, 20, 25] as const;

/** Inside Discord the page has a second socket, the lounge, which leads it from game to game. */
export type ToLounge =
  | { readonly type: 'enter'; readonly code: string; readonly instanceId: string }
  /** In place of `enter`, on every connection after the page has signed in. */
  | { readonly type: 'resume'; readonly ticket: string }
  | { readonly type: 'choose'; readonly choice: MenuChoice }
  /** The page has gone on to the game of this token by itself. */
  | { readonly type: 'sit'; readonly token: string };

/** All that one participant learns of another: never a cell. */
export interface Peer {
  readonly userId: string;
  readonly name: string;
  readonly size: string;
  readonly isShared: boolean;
  /** On one's own board, on another board of the same puzzle, or on another puzzle. */
  readonly where: 'here' | 'racing' | 'elsewhere';
  readonly percent: number;
  readonly end?: { readonly won: boolean; readonly ms: number; readonly hintsUsed: number };
}

export interface LeaderboardRow {
  readonly place: number;
  readonly name: string;
  readonly record: string;
  readonly isOwn: boolean;
}

export type FromLounge =
  | {
      readonly type: 'entered';
      readonly ticket: string;
      /** Only in answer to `enter`. It is the person's own, for the page to show Discord's client. */
      readonly accessToken?: string;
      readonly isInServer: boolean;
    }
  /** `link` opens the same game in a browser. */
  | { readonly type: 'game'; readonly key: string; readonly token: string; readonly link: string }
  | { readonly type: 'peers'; readonly peers: readonly Peer[] }
  /** Ends a choice. */
  | {
      readonly type: 'chosen';
      readonly refusal?: string;
      readonly places?: readonly LeaderboardRow[];
    };

export type FromPage =
  | ToLounge
  | { readonly type: 'hello'; readonly token: string }
  | { readonly type: 'act'; readonly stamp: Stamp; readonly action: Action }
  | { readonly type: 'ask'; readonly request: Request; readonly autoCross: boolean };

/** What does not change in a game. */
export interface BoardSetup {
  /** The same whenever this person opens this game. */
  readonly key: string;
  readonly puzzle: Puzzle;
  readonly difficulty?: Difficulty;
  readonly isShared: boolean;
  readonly mayGiveUp: boolean;
}

/** As much of a hint as has been told. */
export interface ToldHint {
  readonly text: string;
  readonly line: Line;
  readonly cells: readonly number[];
  readonly chain?: Chain;
  readonly isMistake: boolean;
  /** What asking again would give. */
  readonly next: string;
}

export interface GameEnding {
  readonly won: boolean;
  readonly ms: number;
  /** The time does not count, and is not shown as a result. */
  readonly isUntimed?: boolean;
  readonly picture: Grid;
  /** The coloured picture that a black-and-white one turns into. */
  readonly art?: Inked;
  readonly title?: string;
  /** On a shared board, who filled how much. */
  readonly shares: readonly { readonly name: string; readonly percent: number }[];
  /** For a daily, a line to paste elsewhere. */
  readonly shareLine?: string;
}

/** All that changes in a game, its cells apart, as one person sees it. */
export interface PlayerState {
  /** Their moves up to `done` can be undone, and the rest up to `made` redone. */
  readonly done: number;
  readonly made: number;
  /** The acknowledgement: for each page, the number of its last action that is stored. */
  readonly received: Readonly<Record<string, number>>;
  readonly hintsUsed: number;
  readonly hint?: ToldHint;
  /** The others who have the board open. */
  readonly company: readonly string[];
  readonly ending?: GameEnding;
}

/** A cell's new mark, with the name of whoever else made it. */
export interface Update {
  readonly cell: number;
  readonly mark: number;
  readonly by?: string;
}

export interface Notice {
  readonly text: string;
  readonly tone: 'good' | 'bad' | 'plain' | 'faint';
}

export type FromServer =
  | FromLounge
  | {
      readonly type: 'board';
      readonly table: BoardSetup;
      readonly elapsedMs: number;
      readonly marks: Marks;
      readonly standing: PlayerState;
    }
  | { readonly type: 'update'; readonly updates: readonly Update[]; readonly standing: PlayerState }
  /** Ends a request. `token` is that of the next game. */
  | { readonly type: 'answer'; readonly notice?: Notice; readonly token?: string }
  /** The connection is about to close. Unless it is `final`, the page should come back. */
  | { readonly type: 'goodbye'; readonly reason: string; readonly final: boolean }
  | { readonly type: 'beat' };
