import type { JobService } from '../jobs/job-service.ts';
import type { Daily } from '../store/dailies.ts';
import type { DailyPost } from '../store/posts.ts';
import type { Database } from '../store/schema.ts';

/** The dependencies of the game and daily rules, whichever front end calls them. */
export interface Services {
  readonly db: Database;
  readonly jobs: JobService;
  /** Milliseconds since 1970. */
  readonly now: () => number;
  /** Called when a posted daily gains a new solver. */
  readonly onNewSolver: (post: DailyPost, daily: Daily) => void;
}
