/** Why some input was refused, in words fit to show to the person who gave it. */
export interface Failure {
  readonly ok: false;
  readonly error: string;
}

/** Bad input is a value, not an exception. */
export type Result<T> = { readonly ok: true; readonly value: T } | Failure;

export const ok = <T>(value: T): Result<T> => ({ ok: true, value });
export const fail = (error: string): Failure => ({ ok: false, error });

/** Every value, or the first failure. */
export function all<T>(results: Iterable<Result<T>>): Result<T[]> {
  const values: T[] = [];
  for (const result of results) {
    if (!result.ok) return result;
    values.push(result.value);
  }
  return ok(values);
}
