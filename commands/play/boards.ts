import { setMaxListeners } from 'node:events';
import { LRUCache } from 'lru-cache';
import type { Reply } from '../../src/discord/reply.ts';
import type { GameEvent } from '../../src/play/feed.ts';
import { findGame, type SavedGame } from '../../src/play/saved-games.ts';
import type { Player } from '../../src/services/player.ts';
import { Coalescer } from '../../src/util/coalescer.ts';
import { type Rate, RateLimiter } from '../../src/util/rate-limiter.ts';
import type { Boards } from '../app.ts';
import { boardMessage } from './board-message.ts';
import type { BoardServices } from './links.ts';

/** A reply can be edited for 15 minutes. */
const REPLY_LIFETIME_MS = 14 * 60_000;
/** How long a message waits before it catches up with strokes made on the page. */
const LAG_MS = 10_000;
/** Long enough for a last move made in the message to be shown by its own reply. */
const END_LAG_MS = 1000;
/** Boards that fall due together are drawn one by one, so that drawing never holds up strokes. */
const CATCH_UP_RATE: Rate = { perSecond: 5, burst: 2 };
const MOST_FOLLOWED = 2000;

/** The last message that showed a game. */
interface Shown {
  readonly reply: Reply;
  readonly player: Player;
  readonly isPanel: boolean;
  version: number;
  timer?: NodeJS.Timeout;
}

/**
 * Draws games in messages. A game that goes on elsewhere is followed while its message can be
 * edited: a shared one now and then, for the channel to watch, and a private one at its end.
 */
export class MessageBoards implements Boards {
  private readonly redraws = new Coalescer();
  private readonly limiter = new RateLimiter(CATCH_UP_RATE);
  private readonly stopping = new AbortController();
  private readonly followed = new LRUCache<string, Shown>({
    max: MOST_FOLLOWED,
    ttl: REPLY_LIFETIME_MS,
    dispose: ({ timer }) => clearTimeout(timer),
  });

  /** What replaced each message that could not be edited. Taps on one must leave one board. */
  private readonly successors = new LRUCache<string, Reply>({
    max: MOST_FOLLOWED,
    ttl: REPLY_LIFETIME_MS,
  });

  constructor(private readonly services: BoardServices) {
    setMaxListeners(0, this.stopping.signal);
    services.feed.listen((news) => this.hear(news));
  }

  async show(reply: Reply, player: Player, gameId: string, kind?: 'panel'): Promise<void> {
    const shown = { reply, player, version: -1, isPanel: kind === 'panel' };
    if (!shown.isPanel) this.followed.set(gameId, shown);
    const board = shown.isPanel && this.followed.get(gameId);
    await Promise.all([this.redraw(gameId, shown, 'show'), board && this.catchUp(gameId, board)]);
  }

  stop(): void {
    this.followed.clear();
    this.stopping.abort();
  }

  private hear({ id, saved }: GameEvent): void {
    const shown = this.followed.get(id);
    if (!shown || (saved && !isBehind(shown, saved))) return;
    const catchUp = async (): Promise<void> => {
      if (!saved?.game.end) await this.limiter.take('boards', 1, this.stopping.signal);
      shown.timer = undefined;
      if (this.followed.peek(id) === shown) await this.catchUp(id, shown);
    };
    if (saved?.game.end) clearTimeout(shown.timer);
    else if (shown.timer) return;
    shown.timer = setTimeout(catchUp, saved?.game.end ? END_LAG_MS : LAG_MS).unref();
  }

  private catchUp(id: string, shown: Shown): Promise<void> {
    const redrawn = this.find(id).then((saved) =>
      saved && isBehind(shown, saved) ? this.redraw(id, shown, 'revise') : undefined,
    );
    return this.services.background.run('Could not follow a game', redrawn);
  }

  /** Each redraw shows the latest state, so an older board never replaces a newer. */
  private redraw(id: string, shown: Shown, how: 'show' | 'revise'): Promise<void> {
    const { reply } = shown;
    const { place } = reply;
    return this.redraws.run(place, async () => {
      const saved = await this.find(id);
      if (!saved) return;
      shown.version = saved.version;
      if (saved.game.end && !shown.isPanel) this.followed.delete(id);
      await reply[how](await boardMessage(this.services, shown.player, saved, shown.isPanel));
      if (!reply.hasMoved) return;
      const earlier = this.successors.get(place);
      this.successors.set(place, reply);
      if (earlier !== reply) await earlier?.withdraw();
    });
  }

  private find(id: string): Promise<SavedGame | undefined> {
    return findGame(this.services.db, { id }, this.services.now());
  }
}

const isBehind = (shown: Shown, { version, shared, game }: SavedGame): boolean =>
  version > shown.version && (shared || game.end !== undefined);
