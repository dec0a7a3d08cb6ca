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
import type { Disconnection, Play, Preferences, State, Tool } from './state.ts';
import { recall, remember } from './storage.ts';
import { Watched } from './watched.ts';

const DEFAULT_PREFERENCES: Preferences = { autoCross: true, letters: true, theme: 'system' };

export const storedPreferences = (): Preferences => ({
  ...DEFAULT_PREFERENCES,
  ...recall<Preferences>('preferences'),
});

const createPageId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');

/** The page's end of a board socket. It holds one game's state, and makes every change to it. */
export class Session extends Watched<State> implements Listener {
  private readonly socket: Socket;
  private optimistic?: Replica;
  /** The actions sent on this connection. Undefined until the server has sent the board. */
  private sentActions?: WeakSet<Pending>;
  private unsentRequest?: Request;

  constructor(
    token: string,
    private readonly onNextGame: (token: string) => void,
  ) {
    super({
      tool: { kind: 'fill', colour: 1, isPencil: false },
      preferences: storedPreferences(),
      unsaved: 0,
    });
    this.socket = new Socket(async () => ({ type: 'hello', token }), this);
  }

  /** Unacknowledged actions stay in localStorage, and are sent when the game is next opened. */
  close(): void {
    this.socket.close();
  }

  get isPlayable(): boolean {
    const { play: game, outage: disconnection } = this.state;
    return game !== undefined && !game.ending && !disconnection?.final;
  }

  act(action: Action): void {
    const { play: game } = this.state;
    if (!game || !this.isPlayable) return;
    this.optimistic?.act(action);
    this.publish(game, { notice: undefined });
  }

  /** A request is sent after the actions made before it, and is never resent. */
  ask(request: Request): void {
    if (this.state.asking || !this.sentActions) return;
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

  /** Ticks a clue number, or unticks it. */
  tick(tickId: string): void {
    const { play: game } = this.state;
    if (!game) return;
    const others = game.ticks.filter((tick) => tick !== tickId);
    const ticks = others.length < game.ticks.length ? others : [...others, tickId];
    remember(`ticks:${game.key}`, ticks);
    this.set({ play: { ...game, ticks } });
  }

  receive(message: FromServer): void {
    const { play: game } = this.state;
    switch (message.type) {
      case 'board': {
        const { table: setup, marks, standing: playerState, elapsedMs } = message;
        // Actions left by an earlier page keep their ids, so the server applies each only once.
        this.optimistic ??= new Replica(
          createPageId(),
          marks,
          playerState,
          recall(`pending:${setup.key}`),
        );
        this.sentActions = new WeakSet();
        const ticks = game?.ticks ?? recall<string[]>(`ticks:${setup.key}`) ?? [];
        const startedAt = Date.now() - elapsedMs;
        const loaded: Play = { ...setup, ...playerState, marks, startedAt, ticks, theirs: [] };
        const allCells = marks.map((mark, cell) => ({ cell, mark }));
        this.applyUpdate(
          { ...loaded, puzzle: game?.puzzle ?? setup.puzzle },
          allCells,
          playerState,
        );
        break;
      }
      case 'update':
        if (game) this.applyUpdate(game, message.updates, message.standing);
        break;
      case 'answer':
        if (message.token) this.onNextGame(message.token);
        else this.set({ asking: undefined, notice: message.notice });
        break;
      case 'goodbye':
        this.setDisconnected({ reason: message.reason, final: message.final });
        break;
    }
  }

  lose(): void {
    this.setDisconnected(this.state.outage ?? { final: false });
  }

  private setDisconnected(disconnection: Disconnection): void {
    this.sentActions = this.unsentRequest = undefined;
    this.set({ outage: disconnection, asking: undefined });
  }

  private applyUpdate(game: Play, updates: readonly Update[], playerState: PlayerState): void {
    this.optimistic?.update(updates, playerState);
    const remoteUpdates = updates.filter(({ by }) => by !== undefined);
    if (playerState.ending) remember(`ticks:${game.key}`, []);
    this.publish(
      { ...game, hint: undefined, ...playerState, theirs: remoteUpdates },
      { outage: undefined },
    );
  }

  private publish(game: Play, otherChanges: Partial<State>): void {
    if (!this.optimistic) return;
    const { marks, expectedHistory: expectedPosition, pending } = this.optimistic;
    remember(`pending:${game.key}`, pending);
    this.flush();
    this.set({
      ...otherChanges,
      play: { ...game, ...expectedPosition, marks },
      unsaved: pending.length,
    });
  }

  /** Sends the pending actions that the limit allows, and then any waiting request. */
  private flush(): void {
    const { sentActions, socket, optimistic, unsentRequest: request } = this;
    if (!sentActions || !optimistic) return;
    for (const pending of optimistic.pending.slice(0, MOST_IN_FLIGHT)) {
      if (sentActions.has(pending)) continue;
      sentActions.add(pending);
      socket.send({ type: 'act', stamp: pending.stamp, action: pending.action });
    }
    if (request && optimistic.pending.length <= MOST_IN_FLIGHT) {
      this.unsentRequest = undefined;
      socket.send({ type: 'ask', request, autoCross: this.state.preferences.autoCross });
    }
  }
}
