import { isColoured, type Puzzle } from '../puzzle/puzzle.ts';
import type { Reach } from './crossing.ts';
import type { Level } from './techniques.ts';

/**
 * A kind of deduction: either single-line logic of some level, or crossing colours of some scope.
 * `effort` is what one use adds to a puzzle's rating, when nothing simpler applies anywhere.
 */
export type Rung = { readonly effort: number } & (
  | { readonly level: Level }
  | { readonly reach: Reach }
);

const TECHNIQUES: readonly Rung[] = [
  { effort: 0, level: 'plain' },
  { effort: 0, reach: 'cell' },
  { effort: 1, level: 'careful' },
  { effort: 1, reach: 'line' },
  { effort: 4, level: 'subtle' },
  { effort: 4, reach: 'grid' },
];

/** The techniques to try before trial and error, easiest first. Hints and ratings both use them. */
export const ladderFor = (puzzle: Puzzle): readonly Rung[] =>
  isColoured(puzzle) ? TECHNIQUES : TECHNIQUES.filter((technique) => 'level' in technique);
