import type { Logger } from 'pino';
import type { Jobs } from '../jobs/jobs.ts';
import type { Database } from '../store/schema.ts';
import type { Background } from './background.ts';
import type { DiscordCourier } from './daily/courier.ts';
import type { Turns } from './turns.ts';

/** The parts that handlers work with. */
export interface App {
  readonly jobs: Jobs;
  readonly db: Database;
  readonly log: Logger;
  /** Milliseconds since 1970. */
  readonly now: () => number;
  readonly apiUrl: string;
  readonly background: Background;
  readonly courier: DiscordCourier;
  /** Keeps each message's redraws in order. */
  readonly redraws: Turns;
  /** The solves under way, by the key on their Cancel buttons. */
  readonly solving: Map<string, AbortController>;
}
