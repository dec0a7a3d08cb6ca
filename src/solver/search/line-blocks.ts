import { minGapBefore } from '../../puzzle/puzzle.ts';
import { FALSE, TRUE } from '../milp/literal.ts';
import type { LineVariables } from '../milp/tight-variables.ts';

/** One line's blocks as parallel arrays, with the gap after each and the range of its start. */
export interface LineBlocks {
  readonly variables: LineVariables;
  readonly lengths: Int32Array;
  readonly colours: Int32Array;
  readonly gaps: Int32Array;
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
}

export function toLineBlocks(variables: LineVariables): LineBlocks {
  const { clue, cells, startsBy } = variables;
  const mapBlocks = (field: (k: number) => number): Int32Array =>
    Int32Array.from(clue, (_, k) => field(k));
  return {
    variables,
    lengths: mapBlocks((k) => clue[k].length),
    colours: mapBlocks((k) => clue[k].colour),
    gaps: mapBlocks((k) => minGapBefore(clue, k + 1)),
    earliest: mapBlocks((k) => cells.findIndex((_, p) => startsBy(k, p) !== FALSE)),
    latest: mapBlocks((k) => cells.findIndex((_, p) => startsBy(k, p) === TRUE)),
  };
}
