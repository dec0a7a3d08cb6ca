import type { WebServices } from '../services.ts';
import type { ActivityAuth } from './auth.ts';

export interface ActivityServices extends WebServices {
  readonly activity: ActivityAuth;
  /** The page's public address, from which links are made. */
  readonly webUrl: string;
}
