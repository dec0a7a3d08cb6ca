import type { Logger } from 'pino';
import type { Courier } from '../src/daily/schedule.ts';
import type { Services } from '../src/daily/services.ts';
import type { Background } from '../src/discord/background.ts';
import type { KeyedMutex } from '../src/discord/keyed-mutex.ts';

/** The parts that handlers work with. */
export interface App extends Services {
  readonly log: Logger;
  readonly apiUrl: string;
  readonly background: Background;
  readonly courier: Courier;
  /** Keeps each board's redraws in order. */
  readonly redraws: KeyedMutex;
  /** The solves under way, by the key on their Cancel buttons. */
  readonly solving: Map<string, AbortController>;
}
