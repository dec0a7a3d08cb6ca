import type { Logger } from 'pino';
import type { GameServices } from '../../src/play/feed.ts';

export interface WebServices extends GameServices {
  readonly log: Logger;
}
