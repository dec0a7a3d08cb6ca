import type { Player } from '../../../src/services/player.ts';
import type { Result } from '../../../src/util/result.ts';

/** Someone whom Discord has confirmed to be in an instance of the Activity. */
export interface ActivityPlayer extends Player {
  readonly channelId: string;
  readonly name: string;
  readonly instanceId: string;
}

/** What the board's server asks Discord, because whatever a page says about itself may be false. */
export interface ActivityAuth {
  applicationId(): Promise<string>;
  /** Whose OAuth code this is. */
  signIn(
    code: string,
    signal: AbortSignal,
  ): Promise<Result<{ userId: string; name: string; accessToken: string }>>;
  /** Where the instance is, if this person is in it. */
  locate(
    userId: string,
    instanceId: string,
    signal: AbortSignal,
  ): Promise<Result<{ guildId: string | null; channelId: string }>>;
  nameOf(userId: string): Promise<string>;
}
