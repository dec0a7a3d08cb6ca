import { joinSentences } from '../i18n/message.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { findModelFault } from './milp/limits.ts';
import type { ModelName } from './milp/names.ts';

export const METHODS = ['auto', 'milp', 'paper', 'aggregated', 'milp-first'] as const;

export type Method = (typeof METHODS)[number];

/**
 * The methods that run on one thread. `milp-first` is not one, because it may have to terminate
 * HiGHS's thread. src/jobs/milp-first.ts makes it from `milp` and `auto`.
 */
export type SolverMethod = Exclude<Method, 'milp-first'>;

/** The model that a method gives to HiGHS, if it uses HiGHS. */
export const toModelName = (method: Method): ModelName =>
  method === 'auto' || method === 'milp-first' ? 'milp' : method;

/** Returns the puzzle, or an error if this method cannot solve it. Only a single model has limits. */
export function checkMethodSupports(puzzle: Puzzle, method: Method): Result<Puzzle> {
  const fault = method === toModelName(method) && findModelFault(puzzle, method);
  return fault ? fail(joinSentences([fault.reason, fault.advice])) : ok(puzzle);
}
