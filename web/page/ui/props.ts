import type { Session } from '../game/session.ts';
import type { Play, State } from '../game/state.ts';

/** What each part of the page around the board is given. */
export interface Props {
  readonly session: Session;
  readonly state: State;
  readonly play: Play;
}
