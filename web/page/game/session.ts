import type { Action } from '../../../src/play/strokes.ts';
import {
  type FromServer,
  MOST_IN_FLIGHT,
  type Notice,
  type PlayerState,
  type Request,
  type Update,
} from '../../protocol.ts';
import { type Pending, Replica } from './replica.ts';
import { type Listener, Socket } from './socket.ts';
import type { Play, Preferences, State, Tool } from './state.ts';
import { recall, remember } from './storage.ts';
import { Watched } from './watched.ts';

const USUAL: Preferences = { autoCross: true, letters: true, theme: 'system' };

export const storedPreferences = (): Preferences => ({
  ...USUAL,
  ...recall<Preferences>('preferences'),
});

const randomPage = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');

/** One game on one page: its state, and all that the player and the server can do to it. */
export class Session extends Watched<State> implements Listener {
  private readonly socket: Socket;
  private replica?: Replica;
  /** What has been sent on this connection. There is none until the server has shown the board. */
  private sent?: WeakSet<Pending>;
  private unsentRequest?: Request;

  constructor(
    token: string,
    private readonly goTo: (token: string) => void,
  ) {
    super({
      tool: { kind: 'fill', colour: 1, isPencil: false },
      preferences: storedPreferences(),
      unsaved: 0,
    });
    this.socket = new Socket(async () => ({ type: 'hello', token }), this);
  }

  /** Moves not yet stored are kept, and are sent when the game is next opened. */
  close(): void {
    this.socket.close();
  }

  get isPlayable(): boolean {
    const { play, outage } = this.state;
    return play !== undefined && !play.ending && !outage?.final;
  }

  act(action: Action): void {
    const { play } = this.state;
    if (!play || !this.isPlayable) return;
    this.replica?.act(action);
    this.show(play, { notice: undefined });
  }

  /** A request goes after the actions made before it, and is not sent twice. */
  ask(request: Request): void {
    if (this.state.asking || !this.sent) return;
    this.unsentRequest = request;
    this.set({ asking: request, notice: undefined });
    this.flush();
  }

  notify(notice: Notice): void {
    this.set({ notice });
  }

  pick(tool: Partial<Tool>): void {
    this.set({ tool: { ...this.state.tool, ...tool } });
  }

  prefer(change: Partial<Preferences>): void {
    const preferences = { ...this.state.preferences, ...change };
    remember('preferences', preferences);
    this.set({ preferences });
  }

  /** Ticks a number, or takes its tick away. */
  tick(name: string): void {
    const { play } = this.state;
    if (!play) return;
    const others = play.ticks.filter((tick) => tick !== name);
    const ticks = others.length < play.ticks.length ? others : [...others, name];
    remember(`ticks:${play.key}`, ticks);
    this.set({ play: { ...play, ticks } });
  }

  receive(message: FromServer): void {
    const { play } = this.state;
    switch (message.type) {
      case 'board': {
        const { table, marks, standing, elapsedMs } = message;
        // What an earlier page could not deliver keeps its stamps, and so is stored only once.
        this.replica ??= new Replica(randomPage(), marks, standing, recall(`pending:${table.key}`));
        this.sent = new WeakSet();
        const ticks = play?.ticks ?? recall<string[]>(`ticks:${table.key}`) ?? [];
        const startedAt = Date.now() - elapsedMs;
        const fresh = { ...table, ...standing, marks, startedAt, ticks, theirs: [] };
        const all = marks.map((mark, cell) => ({ cell, mark }));
        this.update({ ...fresh, puzzle: play?.puzzle ?? table.puzzle }, all, standing);
        break;
      }
      case 'update':
        if (play) this.update(play, message.updates, message.standing);
        break;
      case 'answer':
        if (message.token) this.goTo(message.token);
        else this.set({ asking: undefined, notice: message.notice });
        break;
      case 'goodbye':
        this.disconnect({ reason: message.reason, final: message.final });
        break;
    }
  }

  lose(): void {
    this.disconnect(this.state.outage ?? { final: false });
  }

  private disconnect(outage: State['outage']): void {
    this.sent = this.unsentRequest = undefined;
    this.set({ outage, asking: undefined });
  }

  private update(play: Play, updates: readonly Update[], standing: PlayerState): void {
    this.replica?.update(updates, standing);
    const theirs = updates.filter(({ by }) => by !== undefined);
    if (standing.ending) remember(`ticks:${play.key}`, []);
    this.show({ ...play, hint: undefined, ...standing, theirs }, { outage: undefined });
  }

  private show(play: Play, more: Partial<State>): void {
    if (!this.replica) return;
    const { marks, expectedHistory, pending } = this.replica;
    remember(`pending:${play.key}`, pending);
    this.flush();
    this.set({ ...more, play: { ...play, ...expectedHistory, marks }, unsaved: pending.length });
  }

  private flush(): void {
    const { sent, socket, replica, unsentRequest: request } = this;
    if (!sent || !replica) return;
    for (const pending of replica.pending.slice(0, MOST_IN_FLIGHT)) {
      if (sent.has(pending)) continue;
      sent.add(pending);
      socket.send({ type: 'act', stamp: pending.stamp, action: pending.action });
    }
    if (request && replica.pending.length <= MOST_IN_FLIGHT) {
      this.unsentRequest = undefined;
      socket.send({ type: 'ask', request, autoCross: this.state.preferences.autoCross });
    }
  }
}
