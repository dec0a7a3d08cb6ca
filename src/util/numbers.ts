/** Numeric helpers that JavaScript's standard library lacks. */

export const MEGABYTE = 1024 * 1024;

/** 0, 1, … up to but not including `length`. */
export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export const mean = (values: readonly number[]): number => sum(values) / values.length;

/**
 * The nearest-rank percentile: the smallest value that at least `fraction` (0 to 1) of the values
 * do not exceed.
 */
export function percentile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(fraction * values.length) - 1)];
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

/** The first item with the highest score. `items` must not be empty. */
export function maxBy<T>(items: readonly T[], score: (item: T) => number): T {
  const scores = items.map(score);
  return items[scores.reduce((best, value, i) => (value > scores[best] ? i : best), 0)];
}
