import type { Rate } from '../../src/util/rate-limiter.ts';

/** What one process allows. docs/board.md lists these limits for hosts. */

export const MAX_CONNECTIONS = { total: 2000, perGame: 50, perPerson: 5, unidentified: 500 };

export type ConnectionLimits = Readonly<typeof MAX_CONNECTIONS>;

/** In strokes. Nobody paints this fast, and the burst covers strokes saved up while offline. */
export const PLAYER_RATE: Rate = { perSecond: 20, burst: 300 };

/** How many strokes each other thing that a page does counts as. */
export const COST = { connection: 10, request: 5, menuChoice: 20, changedCell: 1 / 50 } as const;

/** For everyone together, because anyone can send a code, and each costs a request to Discord. */
export const SIGN_IN_RATE: Rate = { perSecond: 10, burst: 150 };
