import type { Axis } from '../puzzle/line.ts';
import { AXES, across } from '../puzzle/line.ts';
import type { Failure } from '../util/result.ts';
import { fail } from '../util/result.ts';
import { pluralise, quote } from '../util/text.ts';

/** A size that a text states, which its clues must agree with. */
export interface StatedSize {
  /** How it was written. */
  readonly text: string;
  /** What the numbers count. "5x4" may give its sides in either order. */
  readonly of: Axis | 'either';
  readonly numbers: readonly number[];
}

export type Counts = Record<Axis, number>;

function allows({ of, numbers: [a, b = a] }: StatedSize, counts: Counts): boolean {
  if (of !== 'either') return counts[of] === a;
  return AXES.some((axis) => counts[axis] === a && counts[across(axis)] === b);
}

/** The first statement that these counts contradict. Of several sizes in talk, one must be right. */
export function contradicted(sizes: readonly StatedSize[], counts: Counts): StatedSize | undefined {
  const hasMatch = sizes.some((size) => size.of === 'either' && allows(size, counts));
  return sizes.find((size) => !allows(size, counts) && !(size.of === 'either' && hasMatch));
}

export function sizeMismatch(sizes: readonly StatedSize[], counts: Counts): Failure | undefined {
  const size = contradicted(sizes, counts);
  return (
    size &&
    fail(
      `It says ${quote(size.text)}, but I count ${pluralise(counts.row, 'row')} and ${pluralise(counts.column, 'column')}. Is a clue missing? Write 0 for an empty line.`,
    )
  );
}

/** The two sides, in the likelier order, if the statements give both. */
export function sidesStated(sizes: readonly StatedSize[]): Counts | undefined {
  const [row, column] = AXES.map((axis) => sizes.find(({ of }) => of === axis)?.numbers[0]);
  if (row && column) return { row, column };
  const [a, b = a] = sizes.find(({ of }) => of === 'either')?.numbers ?? [];
  return a ? { column: a, row: b } : undefined;
}
