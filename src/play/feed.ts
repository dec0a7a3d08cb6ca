import { EventEmitter } from 'node:events';
import type { Services } from '../services/services.ts';
import type { SavedGame } from './saved-games.ts';

/** Says that something about a game has changed: its cells, or who is playing. */
export interface GameEvent {
  /** A game's id, or a topic with a colon in it, such as `launch:<user id>`. */
  readonly id: string;
  /** The game's latest state, if this process has it. */
  readonly saved?: SavedGame;
}

/**
 * Notifies everything that displays a game when the game changes. `local` events come from this
 * process, and `remote` events from another.
 */
export class GameFeed extends EventEmitter<{ local: [GameEvent]; remote: [GameEvent] }> {
  publish(event: GameEvent): void {
    this.emit('local', event);
  }

  /** Returns a function that unsubscribes. */
  subscribe(listener: (event: GameEvent) => void): () => void {
    this.on('local', listener).on('remote', listener);
    return () => this.off('local', listener).off('remote', listener);
  }
}

/** The services that the game rules need. */
export interface GameServices extends Services {
  readonly feed: GameFeed;
}
