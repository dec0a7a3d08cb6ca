import type { Result } from '../../src/util/result.ts';

/**
 * The exit codes. `failure` includes a negative answer, such as no solution or a wrong grid. With
 * several puzzles, the highest code is used.
 */
export const EXIT = { done: 0, no: 1, invalid: 2, timeout: 3 } as const;

/** Bad arguments, input or settings. The user is shown only its message, with no stack trace. */
export class Refusal extends Error {}

/** Returns a result's value, or ends the command by throwing its error as a `UsageError`. */
export function accepted<T>(result: Result<T>): T {
  if (!result.ok) throw new Refusal(result.error);
  return result.value;
}
