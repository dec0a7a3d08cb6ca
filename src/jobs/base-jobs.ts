import type { Runner } from './runner.ts';
import { type Search, UTILITY_LIMIT_MS } from './searches.ts';
import type { Input, Output, TaskName } from './tasks.ts';

/** Short work, such as reading a file or drawing. It is run the same way for every caller. */
export class BaseJobs {
  constructor(protected readonly runner: Pick<Runner, 'run'>) {}

  run<Name extends Exclude<TaskName, Search>>(
    name: Name,
    input: Input<Name>,
  ): Promise<Output<Name>> {
    return this.runner.run(name, input, { lane: 'utility', limitMs: UTILITY_LIMIT_MS });
  }
}
