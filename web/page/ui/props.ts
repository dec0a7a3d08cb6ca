import type { Session } from '../game/session.ts';
import type { Play, State } from '../game/state.ts';

/** The props shared by the components around the board. */
export interface Props {
  readonly session: Session;
  readonly state: State;
  readonly play: Play;
}
