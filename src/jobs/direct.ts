import { DEFAULT_TIMEOUT_SECONDS } from '../puzzle/limits.ts';
import type { Hooks, Runner } from './runner.ts';
import { CHORE_LIMIT_MS, type Search, searchOnce, type Untimed } from './searches.ts';
import type { Input, Output, TaskName } from './tasks.ts';

/** Jobs for a single caller, who has nobody to share with: no slices, quotas or cache. */
export class DirectJobs {
  constructor(private readonly runner: Pick<Runner, 'run'>) {}

  chore<Name extends Exclude<TaskName, Search>>(
    name: Name,
    input: Input<Name>,
  ): Promise<Output<Name>> {
    return this.runner.run(name, input, { lane: 'chore', limitMs: CHORE_LIMIT_MS });
  }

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
