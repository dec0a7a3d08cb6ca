/** Compares `milp-first` with `auto`, through the same queues and threads as the bot. */

import { JobService } from '../src/jobs/job-service.ts';
import { ThreadRunner } from '../src/jobs/thread-runner.ts';
import { warmUpThreads } from '../src/jobs/warm-up.ts';
import type { Puzzle } from '../src/puzzle/puzzle.ts';
import type { Method } from '../src/solver/method.ts';
import { percentile } from '../src/util/numbers.ts';
import { formatSeconds, measureTime, printTable } from './report.ts';

export async function compareMilpFirst(
  sets: Readonly<Record<string, readonly Puzzle[]>>,
  timeoutMs: number,
): Promise<void> {
  const runner = new ThreadRunner(2);
  await warmUpThreads(runner);
  // Each solve has a service of its own, so that nothing comes from a cache.
  const solve = (puzzle: Puzzle, method: Method) =>
    measureTime(() => new JobService(runner, timeoutMs).solve({ puzzle, method, first: false }));

  const rows: (string | number)[][] = [];
  for (const [name, puzzles] of Object.entries(sets)) {
    const times: number[] = [];
    const delays: number[] = [];
    let byHighs = 0;
    for (const puzzle of puzzles) {
      const auto = await solve(puzzle, 'auto');
      const { value, ms } = await solve(puzzle, 'milp-first');
      if (value.status !== auto.value.status)
        throw new Error(`In ${name}, the methods gave ${value.status} and ${auto.value.status}`);
      if (value.decidedBy === 'HiGHS') byHighs++;
      times.push(ms);
      delays.push(ms - auto.ms);
    }
    const figures = [percentile(times, 0.5), percentile(times, 0.95), Math.max(...delays)];
    rows.push([name, `${byHighs} of ${puzzles.length}`, ...figures.map(formatSeconds)]);
  }
  await runner.close();
  printTable(
    'milp-first',
    ['Puzzles', 'Settled by HiGHS', 'Median', '95%', 'Most behind auto'],
    rows,
  );
}
