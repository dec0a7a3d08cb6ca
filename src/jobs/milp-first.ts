/** The method `milp-first`: HiGHS has a short try at the whole puzzle, and `auto` stands in for it. */

import { findClueErrors } from '../solver/lines/clue-check.ts';
import type { Method } from '../solver/method.ts';
import { estimateConstraints } from '../solver/milp/limits.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import { awaitWithTimeout } from '../util/timeout.ts';
import { runAbortable } from './abort.ts';
import { JobError, type TaskRunner } from './runner.ts';
import { needsMoreTime, runSearchTask, type SearchInput } from './searches.ts';

/** A solve as a user asks for it, with any method. */
export type MethodRequest = Omit<SearchInput<'solve'>, 'method'> & { readonly method: Method };

/** With these, `milp-first` is less than a second slower than `auto`. */
export const MILP_FIRST_MS = {
  /** A longer wait for a thread means that there is a backlog, which `auto` clears faster. */
  queue: 150,
  /** After this long, `auto` starts beside HiGHS, so that its answer is ready if it is needed. */
  headStart: 500,
  /** HiGHS's own time limit. */
  search: 850,
  /** HiGHS can overrun its limit by many seconds, so after this long its thread is terminated. */
  total: 920,
};

/** By `estimateConstraints`. HiGHS could not even presolve a larger model twice in its time. */
const MAX_CONSTRAINTS = 50_000;

/** Returns HiGHS's outcome if that is final and comes in time, and otherwise `solveWithAuto`'s. */
export function solveMilpFirst(
  runner: Pick<TaskRunner, 'run'>,
  request: Omit<MethodRequest, 'method'>,
  timeoutMs: number,
  signal: AbortSignal | undefined,
  solveWithAuto: (signal?: AbortSignal) => Promise<SolveOutcome>,
): Promise<SolveOutcome> {
  const { puzzle } = request;
  if (estimateConstraints(puzzle, 'milp') > MAX_CONSTRAINTS || findClueErrors(puzzle).length > 0)
    return solveWithAuto(signal);
  const isFinal = (outcome?: SolveOutcome): outcome is SolveOutcome =>
    outcome !== undefined && !needsMoreTime.solve(outcome, request);

  return runAbortable([signal], async (autoController) => {
    const highs = tryHighs(runner, { ...request, method: 'milp' }, timeoutMs, signal);
    const early = await awaitWithTimeout(Math.min(MILP_FIRST_MS.headStart, timeoutMs / 2), highs);
    if (isFinal(early)) return early;

    const auto = solveWithAuto(autoController.signal);
    // Its failure matters only if HiGHS fails too.
    auto.catch(() => {});
    const attempt = await highs;
    if (!isFinal(attempt)) return chooseOutcome(attempt, await auto);
    autoController.abort();
    return attempt;
  });
}

/** HiGHS may have found a solution, though not settled the puzzle, where `auto` found none. */
function chooseOutcome(highs: SolveOutcome | undefined, auto: SolveOutcome): SolveOutcome {
  if (auto.status === 'timeout' && highs && highs.status !== 'timeout') return highs;
  return highs?.model ? { model: highs.model, ...auto } : auto;
}

/** Returns undefined if the thread fails, as it does when HiGHS runs out of memory. */
function tryHighs(
  runner: Pick<TaskRunner, 'run'>,
  request: SearchInput<'solve'>,
  timeoutMs: number,
  signal: AbortSignal | undefined,
): Promise<SolveOutcome | undefined> {
  return runAbortable([signal], async (controller) => {
    const giveUp = (): void => controller.abort(new JobError('overran'));
    const queueTimer = setTimeout(giveUp, MILP_FIRST_MS.queue);
    const totalTimer = setTimeout(giveUp, MILP_FIRST_MS.total);
    try {
      return await runSearchTask(runner, 'solve', request, {
        lane: 'milp',
        timeoutMs: Math.min(MILP_FIRST_MS.search, timeoutMs),
        signal: controller.signal,
        onQueuePosition: (position) => position === 0 && clearTimeout(queueTimer),
      });
    } catch (error) {
      if (signal?.aborted || !(error instanceof JobError)) throw error;
      return undefined;
    } finally {
      clearTimeout(queueTimer);
      clearTimeout(totalTimer);
    }
  });
}
