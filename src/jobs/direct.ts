import { DEFAULT_TIMEOUT_SECONDS } from '../puzzle/limits.ts';
import { BaseJobs } from './base-jobs.ts';
import type { Hooks } from './runner.ts';
import { type Search, searchOnce, type Untimed } from './searches.ts';
import type { Output } from './tasks.ts';

/** Jobs for a single caller, who has nobody to share with: no slices, quotas or cache. */
export class DirectJobs extends BaseJobs {
  search<Name extends Search>(
    name: Name,
    input: Untimed<Name>,
    timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
    hooks: Hooks<Output<Name>> = {},
  ): Promise<Output<Name>> {
    return searchOnce(this.runner, name, input, {
      ...hooks,
      lane: 'long',
      timeoutMs: 1000 * timeoutSeconds,
    });
  }
}
