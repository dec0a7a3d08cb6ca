import type { RateLimit } from '../../src/util/rate-limiter.ts';
import { HEARTBEAT_MS } from '../protocol.ts';

/** What one process allows. docs/hosting.md lists these limits for hosts. */

export const MAX_CONNECTIONS = { total: 2000, perGame: 50, perPerson: 5, unidentified: 500 };

export type ConnectionLimits = Readonly<typeof MAX_CONNECTIONS>;

/** In strokes. Nobody paints this fast, and the burst allows for strokes queued while offline. */
export const PLAYER_RATE: RateLimit = { perSecond: 20, burst: 300 };

/** What everything else costs against `PLAYER_RATE`, where one stroke costs 1. */
export const RATE_COSTS = {
  connection: 10,
  request: 5,
  menuChoice: 20,
  changedCell: 1 / 50,
} as const;

/**
 * Shared by all players, because anyone can send an OAuth code and each costs a Discord request.
 */
export const SIGN_IN_RATE: RateLimit = { perSecond: 10, burst: 150 };

/** A player counts as having left if no heartbeat renews their presence, as after a crash. */
export const PRESENCE_TIMEOUT_MS = 2.5 * HEARTBEAT_MS;
