import type { Logger } from 'pino';
import type { PostSender } from '../src/daily/schedule.ts';
import type { Background } from '../src/discord/background.ts';
import type { Reply } from '../src/discord/reply.ts';
import type { GameServices } from '../src/play/feed.ts';
import type { Player } from '../src/services/player.ts';
import type { Method } from '../src/solver/method.ts';

/** Keeps messages showing their games. */
export interface Boards {
  /** Has the reply show the game as it stands. A `panel` is one person's own view of a shared one. */
  show(reply: Reply, player: Player, gameId: string, kind?: 'panel'): Promise<void>;
}

/** The parts that handlers work with. */
export interface App extends GameServices {
  readonly log: Logger;
  readonly apiUrl: string;
  readonly background: Background;
  readonly courier: PostSender;
  /** The public address of the board's page, if one is served. */
  readonly webUrl?: string;
  /** Whether that page also opens inside Discord. */
  readonly hasActivity?: boolean;
  readonly boards: Boards;
  /** That of a solve which names none. */
  readonly method: Method;
  /** The solves under way, by the key on their Cancel buttons. */
  readonly solving: Map<string, AbortController>;
}
