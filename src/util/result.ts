/** Why some input was refused. The message can be shown to the person who gave the input. */
export interface Failure {
  readonly ok: false;
  readonly error: string;
}

/** A value or a failure. Functions return this for bad input instead of throwing. */
export type Result<T> = { readonly ok: true; readonly value: T } | Failure;

export const ok = <T>(value: T): Result<T> => ({ ok: true, value });
export const fail = (error: string): Failure => ({ ok: false, error });

/** Combines results into one that holds all their values, or returns the first failure. */
export function collectResults<T>(results: Iterable<Result<T>>): Result<T[]> {
  const values: T[] = [];
  for (const result of results) {
    if (!result.ok) return result;
    values.push(result.value);
  }
  return ok(values);
}
