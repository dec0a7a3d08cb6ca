import { shareLine } from '../../src/daily/share.ts';
import { act, scoreGame } from '../../src/play/actions.ts';
import { isLinkStored, type Link } from '../../src/play/links.ts';
import { fits, type Marks } from '../../src/play/marks.ts';
import type { RateLimiter } from '../../src/util/rate-limiter.ts';
import { type FromPage, MOST_IN_FLIGHT } from '../protocol.ts';
import type { Connection } from './connection.ts';
import { COST } from './limits.ts';
import { answer, refusal } from './requests.ts';
import type { Rooms, Watcher } from './rooms.ts';
import { explain, type WebServices } from './services.ts';
import { DATA_DELETED, SocketClient } from './socket-client.ts';
import { type RoomState, standingFor, tableFor, updatesFor } from './view.ts';

type Message<Type> = Extract<FromPage, { type: Type }>;

/** The page reconnects at once, and is then told how to get a new link. */
const LINK_EXPIRED = 'This link has expired.';

/** One person on one page of the board. It shows them their game, and does what they send. */
export class BoardClient extends SocketClient implements Watcher {
  private scene?: RoomState;
  private shown?: { readonly marks: Marks; readonly standing: string };
  private shareLine?: string;
  private request?: Promise<void>;

  constructor(
    services: WebServices,
    limiter: RateLimiter,
    connection: Connection,
    private readonly rooms: Rooms,
    readonly link: Link,
  ) {
    super(services, limiter, connection, link.player.userId);
  }

  async serve(): Promise<void> {
    const { connection, rooms, link } = this;
    connection.onMessage = (message) => this.receive(message);
    const expiry = setTimeout(
      () => connection.closeAndRetry(LINK_EXPIRED),
      link.expiresAt - this.services.now(),
    );
    try {
      await rooms.enter(link.gameId, this);
      await connection.closed;
      await this.drain();
      await this.request;
    } finally {
      clearTimeout(expiry);
      await rooms.leave(link.gameId, this);
    }
  }

  show(scene: RoomState): void {
    const { userId, shown, connection } = this;
    const { game } = scene.saved;
    const now = this.services.now();
    const hasJustEnded = game.end && !this.scene?.saved.game.end;
    this.scene = scene;
    const standing = standingFor(userId, scene, now, this.shareLine);
    this.shown = { marks: game.marks, standing: JSON.stringify(standing) };
    if (shown) {
      const updates = updatesFor(userId, scene, shown.marks);
      if (updates.length > 0 || shown.standing !== this.shown.standing) {
        connection.send({ type: 'update', updates, standing });
      }
    } else {
      const [table, elapsedMs] = [tableFor(userId, scene.saved), now - game.startedAt];
      connection.send({ type: 'board', table, elapsedMs, marks: game.marks, standing });
    }
    if (hasJustEnded) this.enqueue(() => this.score(scene));
  }

  lose(): void {
    this.connection.close('This game is gone. It has expired, or you have deleted your data.');
  }

  private receive(message: FromPage): void {
    // An action is acknowledged just before it leaves the queue, so an honest page can be a few over.
    const isOfGame = message.type === 'act' || message.type === 'ask';
    if (!isOfGame || !this.scene || this.queueLength > 2 * MOST_IN_FLIGHT) {
      this.connection.closeForProtocolError();
    } else if (this.services.now() >= this.link.expiresAt) {
      this.connection.closeAndRetry(LINK_EXPIRED);
    } else if (message.type === 'ask') {
      this.enqueue(() => this.ask(message), COST.request);
    } else {
      const cells = message.action.kind === 'stroke' ? message.action.changes.length : 0;
      this.enqueue(() => this.act(message), Math.max(1, cells * COST.changedCell));
    }
  }

  /** Closes the connection if its link was deleted, which another process may not have told us. */
  private async checkLink(): Promise<boolean> {
    const isStored = await isLinkStored(this.services, this.link);
    if (!isStored) this.connection.close(DATA_DELETED);
    return isStored;
  }

  private async act({ action, stamp }: Message<'act'>): Promise<void> {
    const { services, link, scene } = this;
    const changes = action.kind === 'stroke' ? action.changes : [];
    if (!scene || !changes.every((change) => fits(scene.saved.game.puzzle, change))) {
      return this.connection.closeForProtocolError();
    }
    const mayJoin = (): Promise<boolean> => this.checkLink();
    const saved = await act(services, link.player, { id: link.gameId }, action, stamp, mayJoin);
    if (!saved) this.lose();
  }

  /** A request may take seconds, so strokes do not wait for its answer. */
  private async ask(message: Message<'ask'>): Promise<void> {
    if (this.request) return this.connection.closeForProtocolError();
    if (!(await this.checkLink())) return;
    this.request = answer(this.services, this.link, message)
      .catch((error: unknown) => refusal(explain(this.services, error)))
      .then((reply) => {
        this.request = undefined;
        this.connection.send({ type: 'answer', ...reply });
      });
  }

  private async score({ saved }: RoomState): Promise<void> {
    const daily = await scoreGame(this.services, this.link.player, saved);
    this.shareLine = daily && shareLine(daily);
    if (this.scene) this.show(this.scene);
  }
}
