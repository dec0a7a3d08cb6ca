import { placeName } from '../../puzzle/grid.ts';
import { type Puzzle, widthOf } from '../../puzzle/puzzle.ts';
import type { Fix } from './fix.ts';
import { verified } from './proposal.ts';

/** If the clues alone have a solution: each given cell that is alone to blame, or else all of them. */
export function givenFixes(puzzle: Puzzle, deadline: number): Fix[] {
  const cells = puzzle.given?.map(({ cell }) => cell);
  if (!cells) return [];
  const without = (what: string, freed: number[]): Fix[] =>
    verified(puzzle, { label: `Take away ${what}`, splices: [], freed }, deadline);
  const all = without('the given cells', cells);
  const single = (all.length > 0 ? cells : []).flatMap((cell) =>
    without(`the given cell at ${placeName(cell, widthOf(puzzle))}`, [cell]),
  );
  return single.length > 0 ? single : all;
}
