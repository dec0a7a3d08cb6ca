import type { Player } from '../../../src/daily/services.ts';
import type { Result } from '../../../src/puzzle/result.ts';

/** Someone in an instance of the Activity. */
export interface Visitor extends Player {
  readonly channelId: string;
  readonly name: string;
  readonly instanceId: string;
}

/** What the board's server asks of Discord. */
export interface Gate {
  applicationId(): Promise<string>;
  identify(
    code: string,
    instanceId: string,
  ): Promise<Result<{ visitor: Visitor; accessToken: string }>>;
  nameOf(userId: string): Promise<string>;
}
