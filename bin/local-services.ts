import { pino } from 'pino';
import { JobService } from '../src/jobs/job-service.ts';
import { ThreadRunner } from '../src/jobs/thread-runner.ts';
import { GameFeed } from '../src/play/feed.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '../src/puzzle/limits.ts';
import { openStore } from '../src/store/open.ts';
import type { WebServices } from '../web/server/services.ts';

/** Services with an in-memory store, for games that last only as long as the process. */
export async function createLocalServices(): Promise<WebServices> {
  return {
    db: await openStore(),
    jobs: new JobService(new ThreadRunner(), 1000 * DEFAULT_TIMEOUT_SECONDS),
    now: Date.now,
    onNewSolver: () => {},
    feed: new GameFeed(),
    log: pino({ level: 'warn' }, process.stderr),
  };
}
