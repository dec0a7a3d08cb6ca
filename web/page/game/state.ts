import type { Marks } from '../../../src/play/marks.ts';
import type { BoardSetup, Notice, PlayerState, Request, Update } from '../../protocol.ts';

/** Choices that hold for every game in this browser. */
export interface Preferences {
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
  /** The numbers ticked by hand, each as "row 3 0". */
  readonly ticks: readonly string[];
  /** What other people last did. */
  readonly theirs: readonly Update[];
}

/** All that the page shows. */
export interface State {
  readonly play?: Play;
  readonly tool: Tool;
  readonly preferences: Preferences;
  /** The request that awaits its answer. */
  readonly asking?: Request;
  readonly notice?: Notice;
  /** Why there is no connection, and whether there will be one again. */
  readonly outage?: { readonly reason?: string; readonly final: boolean };
  readonly unsaved: number;
}
