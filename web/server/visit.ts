import { shareLine } from '../../src/daily/share.ts';
import { act, GAME_EXPIRED, scoreGame } from '../../src/play/actions.ts';
import type { Link } from '../../src/play/links.ts';
import { fits, type Marks } from '../../src/play/marks.ts';
import { type FromPage, MOST_IN_FLIGHT } from '../protocol.ts';
import type { Connection } from './connection.ts';
import { answer, refusal } from './requests.ts';
import type { Watcher } from './rooms.ts';
import type { WebServices } from './services.ts';
import { explain } from './services.ts';
import type { Throttle } from './throttle.ts';
import { Turns } from './turns.ts';
import { type Scene, standingFor, tableFor, updatesFor } from './view.ts';

type Message<Type> = Extract<FromPage, { type: Type }>;

/** What counts as one stroke toward a person's rate. */
const CHANGES_IN_A_STROKE = 50;
const STROKES_IN_A_REQUEST = 5;

/** One person on one page: it shows them their game, and does what they send, in order. */
export class Visit implements Watcher {
  readonly userId: string;
  private scene?: Scene;
  private shown?: { readonly marks: Marks; readonly standing: string };
  private shareLine?: string;
  private readonly turns: Turns;
  private request?: Promise<void>;

  constructor(
    private readonly services: WebServices,
    private readonly throttle: Throttle,
    readonly connection: Connection,
    private readonly link: Link,
  ) {
    this.turns = new Turns(services, connection);
    this.userId = link.player.userId;
    connection.onMessage = (message) => this.receive(message);
  }

  show(scene: Scene): void {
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
    if (hasJustEnded) this.turns.take(() => this.score(scene));
  }

  lose(): void {
    this.connection.refuse(GAME_EXPIRED);
  }

  /** Resolves when nothing that was sent is still being done. */
  async settled(): Promise<void> {
    await this.turns.done;
    await this.request;
  }

  private receive(message: FromPage): void {
    // An action is acknowledged just before it leaves the queue, so an honest page can be a few over.
    const isOfGame = message.type === 'act' || message.type === 'ask';
    if (!isOfGame || !this.scene || this.turns.waiting > 2 * MOST_IN_FLIGHT) {
      this.connection.misbehaved();
    } else if (this.services.now() >= this.link.expiresAt) {
      this.connection.postpone('This link has expired.');
    } else {
      this.turns.take(() => (message.type === 'act' ? this.act(message) : this.ask(message)));
    }
  }

  private async act({ action, stamp }: Message<'act'>): Promise<void> {
    const { services, link, scene } = this;
    const changes = action.kind === 'stroke' ? action.changes : [];
    if (!scene || !changes.every((change) => fits(scene.saved.game.puzzle, change))) {
      return this.connection.misbehaved();
    }
    await this.throttle.pay(this.userId, Math.max(1, changes.length / CHANGES_IN_A_STROKE));
    if (!(await act(services, link.player, { id: link.gameId }, action, stamp))) this.lose();
  }

  /** A request may take seconds, so strokes do not wait for its answer. */
  private async ask(message: Message<'ask'>): Promise<void> {
    if (this.request) return this.connection.misbehaved();
    await this.throttle.pay(this.userId, STROKES_IN_A_REQUEST);
    this.request = answer(this.services, this.link, message)
      .catch((error: unknown) => refusal(explain(this.services, error)))
      .then((reply) => {
        this.request = undefined;
        this.connection.send({ type: 'answer', ...reply });
      });
  }

  private async score({ saved }: Scene): Promise<void> {
    const daily = await scoreGame(this.services, this.link.player, saved);
    this.shareLine = daily && shareLine(daily);
    if (this.scene) this.show(this.scene);
  }
}
