import { isColoured, type Puzzle } from '../puzzle/puzzle.ts';
import type { CrossingScope } from './crossing-colours.ts';
import type { LineTechniqueLevel } from './line-techniques.ts';

/**
 * A kind of deduction: either single-line logic of some level, or crossing colours of some scope.
 * `effort` is what one use adds to a puzzle's rating, when nothing simpler applies anywhere.
 */
export type Technique = { readonly effort: number } & (
  | { readonly level: LineTechniqueLevel }
  | { readonly scope: CrossingScope }
);

const TECHNIQUES: readonly Technique[] = [
  { effort: 0, level: 'plain' },
  { effort: 0, scope: 'cell' },
  { effort: 1, level: 'careful' },
  { effort: 1, scope: 'line' },
  { effort: 4, level: 'subtle' },
  { effort: 4, scope: 'grid' },
];

/** The techniques to try before trial and error, easiest first. Hints and ratings both use them. */
export const listTechniques = (puzzle: Puzzle): readonly Technique[] =>
  isColoured(puzzle) ? TECHNIQUES : TECHNIQUES.filter((technique) => 'level' in technique);
