import { EventEmitter } from 'node:events';
import type { Services } from '../services/services.ts';
import type { SavedGame } from './saved-games.ts';

/** Something about a game has changed: its cells, or who is there. */
export interface GameEvent {
  /** A game's id, or a name with a colon in it for news of the Activity. */
  readonly id: string;
  /** The game as it now stands, if this process has it. */
  readonly saved?: SavedGame;
}

/** Tells whatever shows a game that it has changed, here or in another process. */
export class GameFeed extends EventEmitter<{ here: [GameEvent]; elsewhere: [GameEvent] }> {
  announce(news: GameEvent): void {
    this.emit('here', news);
  }

  /** Gives the way to stop listening. */
  listen(listener: (news: GameEvent) => void): () => void {
    this.on('here', listener).on('elsewhere', listener);
    return () => this.off('here', listener).off('elsewhere', listener);
  }
}

/** All that the rules of a game need. */
export interface GameServices extends Services {
  readonly feed: GameFeed;
}
