import { DEFAULT_TIMEOUT_SECONDS } from '../puzzle/limits.ts';
import { BaseJobs } from './base-jobs.ts';
import type { Hooks } from './runner.ts';
import { BRIEF_MS, type Search, searchBriefly, searchOnce, type Untimed } from './searches.ts';
import type { TaskOutput } from './tasks.ts';

/** Jobs for a single caller, who has nobody to share with: no quotas or cache. */
export class DirectJobs extends BaseJobs {
  /** Coaching tries the quick lane first, so that it waits behind no solve. */
  async search<Name extends Search>(
    name: Name,
    input: Untimed<Name>,
    timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
    hooks: Hooks<TaskOutput<Name>> = {},
  ): Promise<TaskOutput<Name>> {
    const { runner } = this;
    const timeoutMs = 1000 * timeoutSeconds;
    const sliceMs = Math.min(BRIEF_MS.slice, timeoutMs);
    const slice =
      name === 'solve' ? undefined : await searchBriefly(runner, name, input, sliceMs, hooks);
    return slice ?? searchOnce(runner, name, input, { ...hooks, lane: 'long', timeoutMs });
  }
}
