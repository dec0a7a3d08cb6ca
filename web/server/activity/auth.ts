import type { Player } from '../../../src/services/player.ts';
import type { Result } from '../../../src/util/result.ts';

/** Someone whom Discord has confirmed to be in an instance of the Activity. */
export interface ActivityPlayer extends Player {
  readonly channelId: string;
  readonly name: string;
  readonly instanceId: string;
}

/** What the server asks Discord, because it cannot trust what a page says about itself. */
export interface ActivityAuth {
  getApplicationId(): Promise<string>;
  /** Exchanges an OAuth code for its user and an access token. */
  signIn(
    code: string,
    signal: AbortSignal,
  ): Promise<Result<{ userId: string; name: string; accessToken: string }>>;
  /** Finds the instance's server and channel. Fails if this user is not in the instance. */
  locateInstance(
    userId: string,
    instanceId: string,
    signal: AbortSignal,
  ): Promise<Result<{ guildId: string | null; channelId: string }>>;
  fetchDisplayName(userId: string): Promise<string>;
}
