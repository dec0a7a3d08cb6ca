import type { Result } from '../../src/util/result.ts';

/** The exit statuses. With several puzzles, the highest wins. */
export const EXIT = { done: 0, no: 1, invalid: 2, timeout: 3 } as const;

/** A mistake in how a command was called. Its message is all that the person is shown. */
export class Refusal extends Error {}

/** The value, where a failure ends the command. */
export function accepted<T>(result: Result<T>): T {
  if (!result.ok) throw new Refusal(result.error);
  return result.value;
}
