import type { Result } from '../../src/util/result.ts';

/**
 * The exit codes. `failure` includes a negative answer, such as no solution or a wrong grid. With
 * several puzzles, the highest code is used.
 */
export const EXIT_CODES = { success: 0, failure: 1, invalid: 2, timeout: 3 } as const;

/** Bad arguments, input or settings. The user is shown only its message, with no stack trace. */
export class UsageError extends Error {}

/** Returns a result's value, or ends the command by throwing its error as a `UsageError`. */
export function unwrapOrThrow<T>(result: Result<T>): T {
  if (!result.ok) throw new UsageError(result.error);
  return result.value;
}
