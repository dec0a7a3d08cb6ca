import type { ActivitySession, ActivitySessionState } from './activity-session.ts';

/** The props shared by the components that exist only inside Discord. */
export interface ActivityProps {
  readonly activity: ActivitySession;
  readonly state: ActivitySessionState;
}
