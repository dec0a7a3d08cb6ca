import { isColoured, type Puzzle } from '../puzzle/puzzle.ts';
import type { Reach } from './crossing.ts';
import type { Level } from './techniques.ts';

/** A kind of step, with what it costs when nothing simpler is to be found anywhere. */
export type Rung = { readonly effort: number } & (
  | { readonly level: Level }
  | { readonly reach: Reach }
);

const LADDER: readonly Rung[] = [
  { effort: 0, level: 'plain' },
  { effort: 0, reach: 'cell' },
  { effort: 1, level: 'careful' },
  { effort: 1, reach: 'line' },
  { effort: 4, level: 'subtle' },
  { effort: 4, reach: 'grid' },
];

/** The steps short of a trial, easiest first. Hints and grades both climb it. */
export const ladderFor = (puzzle: Puzzle): readonly Rung[] =>
  isColoured(puzzle) ? LADDER : LADDER.filter((rung) => 'level' in rung);
