import { startOf } from '../puzzle/given.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import { type Hooks, isFault, type Lane, type Runner } from './runner.ts';
import type { TaskInput, TaskOutput } from './tasks.ts';

/** Runs searches under a timeout, and decides whether a result is final or needs more time. */

/** The tasks whose running time has no bound, and which therefore take a timeout. */
export type Search = 'solve' | 'check' | 'hint' | 'wrongCells' | 'create' | 'fewestGiven';

/** A search's input without its timeout, which is chosen for each try. */
export type Untimed<Name extends Search> = Omit<TaskInput<Name>, 'timeoutMs'>;

/** No utility task needs this long unless its thread has hung. */
export const UTILITY_LIMIT_MS = 20_000;
/**
 * The timeouts of a search's first and second tries in the quick lane. Nearly all published puzzles
 * are solved within the second.
 */
export const BRIEF_MS = { glance: 15, slice: 250 };
/**
 * Extra time for a search to stop by itself after its deadline, so that its thread is not
 * terminated.
 */
const GRACE_MS = 300;

/** For each search, a test of whether more time could have given a better result. */
export const IS_HURRIED: {
  readonly [Name in Search]: (output: TaskOutput<Name>, input: Untimed<Name>) => boolean;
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
};

interface SearchRunOptions<Name extends Search> extends Hooks<TaskOutput<Name>> {
  readonly lane: Lane;
  readonly timeoutMs: number;
}

/**
 * Runs a search once. A solve always ends by its deadline: if its thread has to be terminated, the
 * result is the last progress that it reported.
 */
export async function searchOnce<Name extends Search>(
  runner: Pick<Runner, 'run'>,
  name: Name,
  input: Untimed<Name>,
  { timeoutMs, ...options }: SearchRunOptions<Name>,
): Promise<TaskOutput<Name>> {
  // Searches other than a solve have no partial result, so outside the quick lane they are allowed
  // to run well past their timeout.
  const limitMs =
    options.lane === 'quick'
      ? BRIEF_MS.slice + GRACE_MS
      : timeoutMs + (name === 'solve' ? GRACE_MS : UTILITY_LIMIT_MS);
  let latest: TaskOutput<Name> | undefined;
  const onProgress = (partial: TaskOutput<Name>): void => {
    latest = partial;
    options.onProgress?.(partial);
  };
  try {
    return await runner.run(name, { ...input, timeoutMs } as TaskInput<Name>, {
      ...options,
      limitMs,
      onProgress,
    });
  } catch (error) {
    if (name !== 'solve' || !isFault(error, 'overran')) throw error;
    return buildInterruptedOutcome(
      input as Untimed<'solve'>,
      latest as SolveOutcome | undefined,
      limitMs,
    ) as TaskOutput<Name>;
  }
}

/**
 * Runs a search in the quick lane. Returns undefined if the timeout was too short for a final
 * result.
 */
export async function searchBriefly<Name extends Search>(
  runner: Pick<Runner, 'run'>,
  name: Name,
  input: Untimed<Name>,
  timeoutMs: number,
  hooks: Hooks<TaskOutput<Name>>,
): Promise<TaskOutput<Name> | undefined> {
  try {
    const result = await searchOnce(runner, name, input, { ...hooks, lane: 'quick', timeoutMs });
    return IS_HURRIED[name](result, input) ? undefined : result;
  } catch (error) {
    if (isFault(error, 'overran')) return undefined;
    throw error;
  }
}

/**
 * Builds the outcome of a solve whose thread was terminated, from its last progress report if any.
 */
function buildInterruptedOutcome(
  { puzzle }: Untimed<'solve'>,
  latest: SolveOutcome | undefined,
  ms: number,
): SolveOutcome {
  if (!latest) {
    return {
      status: 'timeout',
      solutions: [],
      proved: startOf(puzzle),
      decidedBy: 'line logic',
      ms,
    };
  }
  return latest.status === 'timeout' || latest.status === 'solved' ? { ...latest, ms } : latest;
}
