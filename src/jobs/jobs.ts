import type { Commission } from '../maker/create.ts';
import { gridFor } from '../puzzle/grid.ts';
import type { Outcome } from '../solver/outcome.ts';
import { isFault, type Runner } from './runner.ts';
import type { Attempt, Input, Output, SolveRequest, TaskName } from './tasks.ts';

export interface SolveHooks {
  readonly signal?: AbortSignal;
  readonly onProgress?: (soFar: Outcome) => void;
}

/** No chore needs this long unless its thread has hung. */
const CHORE_LIMIT_MS = 20_000;
/** Time for a solver to stop by itself at the deadline, which spares its thread. */
const GRACE_MS = 200;

/** A person who has only asked for a hint will not wait for a whole solve. */
const COACH_TIMEOUT_MS = 10_000;

type CoachTask = 'check' | 'hint' | 'wrongCells';

/** All CPU work passes through here. */
export class Jobs {
  constructor(private readonly runner: Runner) {}

  /** Short work, such as reading a file or drawing. */
  chore<Name extends Exclude<TaskName, 'solve' | 'create' | CoachTask>>(
    name: Name,
    input: Input<Name>,
  ): Promise<Output<Name>> {
    return this.runner.run(name, input, { lane: 'chore', limitMs: CHORE_LIMIT_MS });
  }

  /** Work on someone's marks, which may need a search. */
  coach<Name extends CoachTask>(
    name: Name,
    attempt: Omit<Attempt, 'timeoutMs'>,
  ): Promise<Output<Name>> {
    const input = { ...attempt, timeoutMs: COACH_TIMEOUT_MS } as Input<Name>;
    return this.runner.run(name, input, {
      lane: 'long',
      limitMs: COACH_TIMEOUT_MS + CHORE_LIMIT_MS,
    });
  }

  create(commission: Commission): Promise<Output<'create'>> {
    return this.runner.run(
      'create',
      { ...commission, timeoutMs: COACH_TIMEOUT_MS },
      { lane: 'long', limitMs: COACH_TIMEOUT_MS + CHORE_LIMIT_MS },
    );
  }

  /** Ends by the deadline whatever the solver does, with all that was learned until then. */
  async solve(request: SolveRequest, { signal, onProgress }: SolveHooks = {}): Promise<Outcome> {
    const limitMs = request.timeoutMs + GRACE_MS;
    let latest: Outcome | undefined;
    try {
      return await this.runner.run('solve', request, {
        lane: 'long',
        limitMs,
        signal,
        onProgress(soFar) {
          latest = soFar;
          onProgress?.(soFar);
        },
      });
    } catch (error) {
      if (!isFault(error, 'overran')) throw error;
      latest ??= {
        status: 'timeout',
        solutions: [],
        proved: gridFor(request.puzzle),
        decidedBy: 'clue check',
        ms: 0,
      };
      return latest.status === 'none' ? latest : { ...latest, ms: limitMs };
    }
  }

  close(): Promise<void> {
    return this.runner.close();
  }
}
