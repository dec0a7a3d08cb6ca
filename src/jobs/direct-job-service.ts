import type { PuzzleReading } from '../formats/reading.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '../puzzle/limits.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import { findTextDoubt, isUnprovedGuess, type TextDoubt } from '../solver/text-doubt.ts';
import { BaseJobService } from './base-job-service.ts';
import { type MethodRequest, solveMilpFirst } from './milp-first.ts';
import type { JobHooks } from './runner.ts';
import {
  QUICK_TIMEOUT_MS,
  runSearchTask,
  type SearchInput,
  type SearchTask,
  tryQuickSearch,
} from './searches.ts';
import type { TaskOutput } from './tasks.ts';

/** A reading that takes longer than this to refute is passed on as it is. */
const GUESS_TIMEOUT_SECONDS = 3;

/**
 * Runs jobs for a single caller, such as the terminal or the library, without quotas or a cache.
 */
export class DirectJobService extends BaseJobService {
  /** Solves a reading that is a guess, to see whether the user should be asked about it. */
  async findTextDoubt(reading: PuzzleReading): Promise<TextDoubt | undefined> {
    if (!isUnprovedGuess(reading)) return undefined;
    const request = { puzzle: reading.puzzle, method: 'auto', first: true } as const;
    return findTextDoubt(reading, await this.solve(request, GUESS_TIMEOUT_SECONDS));
  }

  solve(
    { method, ...request }: MethodRequest,
    timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
    hooks: JobHooks<SolveOutcome> = {},
  ): Promise<SolveOutcome> {
    if (method !== 'milp-first')
      return this.runLongSearch('solve', { ...request, method }, timeoutSeconds, hooks);
    const startedAt = performance.now();
    return solveMilpFirst(this.runner, request, 1000 * timeoutSeconds, hooks.signal, (signal) => {
      const secondsLeft = Math.max(0, timeoutSeconds - (performance.now() - startedAt) / 1000);
      return this.solve({ ...request, method: 'auto' }, secondsLeft, { ...hooks, signal });
    });
  }

  /** Tries the quick lane first, so that the search need not wait behind a solve. */
  async search<Name extends Exclude<SearchTask, 'solve'>>(
    name: Name,
    input: SearchInput<Name>,
    timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
    hooks: JobHooks<TaskOutput<Name>> = {},
  ): Promise<TaskOutput<Name>> {
    const quickTimeoutMs = Math.min(QUICK_TIMEOUT_MS.secondTry, 1000 * timeoutSeconds);
    const quickResult = await tryQuickSearch(this.runner, name, input, quickTimeoutMs, hooks);
    return quickResult ?? this.runLongSearch(name, input, timeoutSeconds, hooks);
  }

  runLongSearch<Name extends SearchTask>(
    name: Name,
    input: SearchInput<Name>,
    timeoutSeconds: number,
    hooks: JobHooks<TaskOutput<Name>> = {},
  ): Promise<TaskOutput<Name>> {
    const timeoutMs = 1000 * timeoutSeconds;
    return runSearchTask(this.runner, name, input, { ...hooks, lane: 'long', timeoutMs });
  }
}
