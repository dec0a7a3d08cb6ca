import type { Reading, Source } from '../../src/formats/reading.ts';
import { Jobs } from '../../src/jobs/jobs.ts';
import type { Runner, RunOptions } from '../../src/jobs/runner.ts';
import {
  type Input,
  type Output,
  type SolveRequest,
  TASKS,
  type TaskName,
} from '../../src/jobs/tasks.ts';
import { heightOf, widthOf } from '../../src/puzzle/puzzle.ts';
import type { Result } from '../../src/puzzle/result.ts';
import { isLineSolvable } from '../../src/solver/board.ts';

/** Line logic settles a puzzle of this many cells in less time than a thread takes to start. */
const MOST_CELLS_INLINE = 2500;

/** With no gateway to keep free, only work that may have to be stopped needs a thread. */
class TerminalRunner implements Runner {
  private threads: Runner | undefined;

  async run<Name extends TaskName>(
    name: Name,
    input: Input<Name>,
    options: RunOptions<Name>,
  ): Promise<Output<Name>> {
    if (name !== 'solve' || isTrivial(input as SolveRequest)) return TASKS[name](input, () => {});
    const { ThreadRunner } = await import('../../src/jobs/threads.ts');
    this.threads ??= new ThreadRunner({ chore: 1, long: 1 });
    return this.threads.run(name, input, options);
  }

  async close(): Promise<void> {
    await this.threads?.close();
  }
}

const isTrivial = ({ puzzle, method }: SolveRequest): boolean =>
  method === 'auto' &&
  widthOf(puzzle) * heightOf(puzzle) <= MOST_CELLS_INLINE &&
  isLineSolvable(puzzle);

export const jobs = new Jobs(new TerminalRunner());

export async function readAll(source: Source): Promise<Result<Reading>[]> {
  return (await jobs.chore('read', { source, most: Infinity })).readings;
}
