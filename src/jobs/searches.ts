import { startOf } from '../puzzle/given.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import { type Hooks, isFault, type Lane, type Runner } from './runner.ts';
import type { TaskInput, TaskOutput } from './tasks.ts';

/** The tasks that may take any time at all, and so are given a time to stop by. */
export type Search = 'solve' | 'check' | 'hint' | 'wrongCells' | 'create' | 'fewestGiven';

export type Untimed<Name extends Search> = Omit<TaskInput<Name>, 'timeoutMs'>;

/** No utility task needs this long unless its thread has hung. */
export const UTILITY_LIMIT_MS = 20_000;
/** The times that a search may get in the quick lane. Nearly all published puzzles fit a slice. */
export const BRIEF_MS = { glance: 15, slice: 250 };
/** Time for a search to stop by itself at the deadline, which spares its thread. */
const GRACE_MS = 300;

/** Whether more time could have given a better result. */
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

interface Terms<Name extends Search> extends Hooks<TaskOutput<Name>> {
  readonly lane: Lane;
  readonly timeoutMs: number;
}

/**
 * Runs a search once. A solve ends by its deadline whatever the solver does, with all that it had
 * learned.
 */
export async function searchOnce<Name extends Search>(
  runner: Pick<Runner, 'run'>,
  name: Name,
  input: Untimed<Name>,
  { timeoutMs, ...terms }: Terms<Name>,
): Promise<TaskOutput<Name>> {
  // The others have nothing to show if they are cut off, so given their whole time they may run
  // over.
  const limitMs =
    terms.lane === 'quick'
      ? BRIEF_MS.slice + GRACE_MS
      : timeoutMs + (name === 'solve' ? GRACE_MS : UTILITY_LIMIT_MS);
  let latest: TaskOutput<Name> | undefined;
  const onProgress = (soFar: TaskOutput<Name>): void => {
    latest = soFar;
    terms.onProgress?.(soFar);
  };
  try {
    return await runner.run(name, { ...input, timeoutMs } as TaskInput<Name>, {
      ...terms,
      limitMs,
      onProgress,
    });
  } catch (error) {
    if (name !== 'solve' || !isFault(error, 'overran')) throw error;
    return cutShort(
      input as Untimed<'solve'>,
      latest as SolveOutcome | undefined,
      limitMs,
    ) as TaskOutput<Name>;
  }
}

/** Gives a search a little time in the quick lane. Nothing comes of it if that was not enough. */
export async function searchBriefly<Name extends Search>(
  runner: Pick<Runner, 'run'>,
  name: Name,
  input: Untimed<Name>,
  timeoutMs: number,
  hooks: Hooks<TaskOutput<Name>>,
): Promise<TaskOutput<Name> | undefined> {
  try {
    const slice = await searchOnce(runner, name, input, { ...hooks, lane: 'quick', timeoutMs });
    return IS_HURRIED[name](slice, input) ? undefined : slice;
  } catch (error) {
    if (isFault(error, 'overran')) return undefined;
    throw error;
  }
}

function cutShort(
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
