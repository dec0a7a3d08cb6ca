import { createStartingGrid } from '../puzzle/given.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import {
  hasJobFault,
  type JobHooks,
  type JobLane,
  type JobScheduling,
  type TaskRunner,
} from './runner.ts';
import type { TaskInput, TaskOutput, TaskProgress } from './tasks.ts';

/** Runs searches under a timeout, and decides whether a result is final or needs more time. */

/** The tasks whose running time has no bound, and which therefore take a timeout. */
export type SearchTask =
  'solve' | 'check' | 'hint' | 'wrongCells' | 'create' | 'fewestGiven' | 'compareModels';

/** A search's input without its timeout, which is chosen for each try. */
export type SearchInput<Name extends SearchTask> = Omit<TaskInput<Name>, 'timeoutMs'>;

/** No utility task needs this long unless its thread has hung. */
export const UTILITY_TASK_LIMIT_MS = 20_000;
/**
 * The timeouts of a search's first and second tries in the quick lane. Nearly all published puzzles
 * are solved within the second.
 */
export const QUICK_TIMEOUT_MS = { firstTry: 15, secondTry: 250 };
/**
 * Extra time for a search to stop by itself after its deadline, so that its thread is not
 * terminated.
 */
const GRACE_MS = 300;

/** For each search, a test of whether more time could have given a better result. */
export const needsMoreTime: {
  readonly [Name in SearchTask]: (
    output: TaskOutput<Name>,
    input: Omit<SearchInput<Name>, 'method'>,
  ) => boolean;
} = {
  solve({ status, difficulty, diagnosis, keepsMarks }, { first, marks }) {
    if (status === 'multiple') return marks !== undefined && !keepsMarks;
    if (status === 'none') return diagnosis?.hurried ?? true;
    return (
      status === 'timeout' ||
      (status === 'solved' && !first) ||
      (status === 'unique' && !difficulty)
    );
  },
  check: ({ status, completable }) => status === 'incomplete' && completable === undefined,
  hint: (hint) => hint.kind === 'out of time' || 'hurried' in hint,
  wrongCells: (cells) => cells === 'stopped',
  fewestGiven: ({ isLeast }) => !isLeast,
  create: ({ hurried }) => hurried,
  compareModels: ({ models }) => models.some(({ size, relaxation }) => size && !relaxation),
};

interface SearchRunOptions<Name extends SearchTask>
  extends JobHooks<TaskOutput<Name>>,
    JobScheduling {
  readonly lane: JobLane;
  readonly timeoutMs: number;
}

/**
 * Runs a search once. If its thread has to be terminated, the result is the last progress that it
 * reported. A solve always has a result by its deadline.
 */
export async function runSearchTask<Name extends SearchTask>(
  runner: Pick<TaskRunner, 'run'>,
  name: Name,
  input: SearchInput<Name>,
  { timeoutMs, ...options }: SearchRunOptions<Name>,
): Promise<TaskOutput<Name>> {
  // Most other searches have no partial result, so outside the quick lane they are allowed to run
  // well past their timeout.
  const limitMs =
    options.lane === 'quick'
      ? QUICK_TIMEOUT_MS.secondTry + GRACE_MS
      : timeoutMs + (name === 'solve' ? GRACE_MS : UTILITY_TASK_LIMIT_MS);
  let latest: TaskOutput<Name> | undefined;
  const onProgress = (partial: TaskProgress<Name>): void => {
    latest = partial as TaskOutput<Name>;
    options.onProgress?.(latest);
  };
  try {
    return await runner.run(name, { ...input, timeoutMs } as TaskInput<Name>, {
      ...options,
      limitMs,
      onProgress,
    });
  } catch (error) {
    if (!hasJobFault(error, 'overran')) throw error;
    if (name !== 'solve') {
      if (latest === undefined) throw error;
      return latest;
    }
    return buildInterruptedOutcome(
      input as SearchInput<'solve'>,
      latest as SolveOutcome | undefined,
      limitMs,
    ) as TaskOutput<Name>;
  }
}

/**
 * Runs a search in the quick lane. Returns undefined if the timeout was too short for a final
 * result.
 */
export async function tryQuickSearch<Name extends SearchTask>(
  runner: Pick<TaskRunner, 'run'>,
  name: Name,
  input: SearchInput<Name>,
  timeoutMs: number,
  hooks: JobHooks<TaskOutput<Name>>,
): Promise<TaskOutput<Name> | undefined> {
  try {
    const result = await runSearchTask(runner, name, input, { ...hooks, lane: 'quick', timeoutMs });
    return needsMoreTime[name](result, input) ? undefined : result;
  } catch (error) {
    if (hasJobFault(error, 'overran')) return undefined;
    throw error;
  }
}

/**
 * Builds the outcome of a solve whose thread was terminated, from its last progress report if any.
 */
function buildInterruptedOutcome(
  { puzzle }: SearchInput<'solve'>,
  latest: SolveOutcome | undefined,
  ms: number,
): SolveOutcome {
  if (!latest) {
    return {
      status: 'timeout',
      solutions: [],
      proved: createStartingGrid(puzzle),
      decidedBy: 'line logic',
      ms,
    };
  }
  return latest.status === 'timeout' || latest.status === 'solved' ? { ...latest, ms } : latest;
}
