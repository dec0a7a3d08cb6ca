import type { Marks } from '../../../src/play/marks.ts';
import type { BoardSetup, Notice, PlayerState, Request, Update } from '../../protocol.ts';

/** Settings for every game in this browser. They are saved in localStorage. */
export interface Preferences {
  /** Cross the remaining cells of a line that meets its clue. */
  readonly autoCross: boolean;
  /** Each colour is also shown by its letter. */
  readonly letters: boolean;
  readonly theme: 'system' | 'light' | 'dark';
}

export interface Tool {
  readonly kind: 'fill' | 'cross' | 'erase';
  readonly colour: number;
  readonly isPencil: boolean;
}

/** A game as the player sees it, their pending actions included. */
export interface Play extends BoardSetup, PlayerState {
  readonly marks: Marks;
  /** By this device's clock. */
  readonly startedAt: number;
  /** The ids of the clue numbers that the player has ticked, such as "row 3 0". */
  readonly ticks: readonly string[];
  /** The changes that other players made in the latest update. */
  readonly theirs: readonly Update[];
}

/** Why the page has no connection. */
export interface Disconnection {
  /** Absent if the connection was lost with no explanation. */
  readonly reason?: string;
  /** If true, the page does not try to reconnect. */
  readonly final: boolean;
}

/** Everything that the game screen shows. */
export interface State {
  readonly play?: Play;
  readonly tool: Tool;
  readonly preferences: Preferences;
  /** The request that the server has not answered yet. */
  readonly asking?: Request;
  readonly notice?: Notice;
  readonly outage?: Disconnection;
  /** The number of actions that the server has not acknowledged. */
  readonly unsaved: number;
}
