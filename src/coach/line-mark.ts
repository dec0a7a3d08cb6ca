/** A value at a position within one line. */
export type LineMark = readonly [position: number, value: number];

/** For each value among the marks, the positions that have it. */
export function groupByValue(marks: readonly LineMark[]): [value: number, positions: number[]][] {
  return [...new Set(marks.map(([, value]) => value))].map((value) => [
    value,
    marks.filter((mark) => mark[1] === value).map(([p]) => p),
  ]);
}
