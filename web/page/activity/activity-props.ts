import type { Lounge, LoungeState } from './lounge.ts';

/** The props shared by the components that exist only inside Discord. */
export interface LoungeProps {
  readonly lounge: Lounge;
  readonly state: LoungeState;
}
