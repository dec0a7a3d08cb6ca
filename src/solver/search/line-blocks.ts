import { gapBefore } from '../../puzzle/puzzle.ts';
import { FALSE, TRUE } from '../milp/literal.ts';
import type { LineVariables } from '../milp/tight-variables.ts';

/** One line's blocks, flat: with the gap after each, and the range in which it can start. */
export interface Blocks {
  readonly variables: LineVariables;
  readonly lengths: Int32Array;
  readonly colours: Int32Array;
  readonly gaps: Int32Array;
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
}

export function blocksOf(variables: LineVariables): Blocks {
  const { clue, cells, S } = variables;
  const each = (field: (k: number) => number): Int32Array =>
    Int32Array.from(clue, (_, k) => field(k));
  return {
    variables,
    lengths: each((k) => clue[k].length),
    colours: each((k) => clue[k].colour),
    gaps: each((k) => gapBefore(clue, k + 1)),
    earliest: each((k) => cells.findIndex((_, p) => S(k, p) !== FALSE)),
    latest: each((k) => cells.findIndex((_, p) => S(k, p) === TRUE)),
  };
}
