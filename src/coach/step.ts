import type { Line } from '../puzzle/line.ts';
import type { Mark } from '../puzzle/puzzle.ts';

/** What follows from a supposition, up to the line that it breaks. */
export interface Chain {
  /** Each with its place in the chain, from 1 for the supposition itself. */
  readonly marks: readonly (Mark & { readonly order: number })[];
  readonly breaks: Line;
}

/** The next thing to do, to be told in three steps: where to look, why, and the marks to make. */
export interface Step {
  readonly kind: 'deduction' | 'mistake';
  readonly line: Line;
  readonly technique: string;
  readonly why: string;
  /** For a mistake, these make the wrong cells undecided again. */
  readonly marks: readonly Mark[];
  readonly chain?: Chain;
  /** Time ran out while trials were being compared, so there may be a shorter chain. */
  readonly hurried?: true;
}
