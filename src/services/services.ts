import type { Jobs } from '../jobs/jobs.ts';
import type { Daily } from '../store/dailies.ts';
import type { Post } from '../store/posts.ts';
import type { Database } from '../store/schema.ts';

/** All that the rules of games and dailies need, whichever front end calls them. */
export interface Services {
  readonly db: Database;
  readonly jobs: Jobs;
  /** Milliseconds since 1970. */
  readonly now: () => number;
  /** Told when someone joins the solvers of a posted daily. */
  readonly onNewSolver: (post: Post, daily: Daily) => void;
}
