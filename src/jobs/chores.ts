import type { Runner } from './runner.ts';
import { CHORE_LIMIT_MS, type Search } from './searches.ts';
import type { Input, Output, TaskName } from './tasks.ts';

/** Short work, such as reading a file or drawing. It is run the same way for every caller. */
export class Chores {
  constructor(protected readonly runner: Pick<Runner, 'run'>) {}

  chore<Name extends Exclude<TaskName, Search>>(
    name: Name,
    input: Input<Name>,
  ): Promise<Output<Name>> {
    return this.runner.run(name, input, { lane: 'chore', limitMs: CHORE_LIMIT_MS });
  }
}
