import type { Jobs } from '../jobs/jobs.ts';
import type { Daily } from '../store/dailies.ts';
import type { Post } from '../store/posts.ts';
import type { Database } from '../store/schema.ts';

/** The dependencies of the game and daily rules, whichever front end calls them. */
export interface Services {
  readonly db: Database;
  readonly jobs: Jobs;
  /** Milliseconds since 1970. */
  readonly now: () => number;
  /** Called when a posted daily gains a new solver. */
  readonly onNewSolver: (post: Post, daily: Daily) => void;
}
