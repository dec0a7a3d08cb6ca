import { DEFAULT_TIMEOUT_SECONDS } from '../puzzle/limits.ts';
import { BaseJobs } from './base-jobs.ts';
import type { Hooks } from './runner.ts';
import { BRIEF_MS, type Search, searchBriefly, searchOnce, type Untimed } from './searches.ts';
import type { TaskOutput } from './tasks.ts';

/**
 * Runs jobs for a single caller, such as the terminal or the library, without quotas or a cache.
 */
export class DirectJobs extends BaseJobs {
  /**
   * Any search other than a solve tries the quick lane first, so that it need not wait behind a
   * solve.
   */
  async search<Name extends Search>(
    name: Name,
    input: Untimed<Name>,
    timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
    hooks: Hooks<TaskOutput<Name>> = {},
  ): Promise<TaskOutput<Name>> {
    const { runner } = this;
    const timeoutMs = 1000 * timeoutSeconds;
    const quickTimeoutMs = Math.min(BRIEF_MS.slice, timeoutMs);
    const quickResult =
      name === 'solve'
        ? undefined
        : await searchBriefly(runner, name, input, quickTimeoutMs, hooks);
    return quickResult ?? searchOnce(runner, name, input, { ...hooks, lane: 'long', timeoutMs });
  }
}
