import type { Logger } from 'pino';
import type { PostSender } from '../src/daily/schedule.ts';
import type { BackgroundWork } from '../src/discord/background-work.ts';
import type { InteractionReply } from '../src/discord/reply.ts';
import type { GameServices } from '../src/play/feed.ts';
import type { Player } from '../src/services/player.ts';
import type { Method } from '../src/solver/method.ts';

/** Shows games in Discord messages, and keeps those messages up to date. */
export interface BoardDisplay {
  /**
   * Shows a game's current state in the reply. A `panel` is one player's private controls for a
   * shared game.
   */
  show(reply: InteractionReply, player: Player, gameId: string, kind?: 'panel'): Promise<void>;
}

/** The services that command handlers use. */
export interface AppServices extends GameServices {
  readonly log: Logger;
  readonly apiUrl: string;
  readonly background: BackgroundWork;
  readonly postSender: PostSender;
  /** The public address of the board's page, if one is served. */
  readonly webUrl?: string;
  /** Whether that page also opens inside Discord. */
  readonly hasActivity?: boolean;
  readonly boards: BoardDisplay;
  /** The solving method to use when a command names none. */
  readonly defaultMethod: Method;
  /** The jobs in progress, by the key in their Cancel button's custom id. */
  readonly cancellableJobs: Map<string, AbortController>;
}
