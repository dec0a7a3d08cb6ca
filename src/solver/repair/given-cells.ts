import { placeName } from '../../puzzle/grid.ts';
import { type Puzzle, widthOf } from '../../puzzle/puzzle.ts';
import type { Fix } from './fix.ts';
import { verified } from './proposal.ts';

/**
 * Finds fixes for a puzzle whose clues are solvable without its given cells. It returns a fix for
 * each given cell whose removal is enough, or else one fix that removes them all.
 */
export function givenFixes(puzzle: Puzzle, deadline: number): Fix[] {
  const cells = puzzle.given?.map(({ cell }) => cell);
  if (!cells) return [];
  const tryRemoving = (description: string, freed: number[]): Fix[] =>
    verified(puzzle, { label: `Take away ${description}`, splices: [], freed }, deadline);
  const removeAll = tryRemoving('the given cells', cells);
  const removeOne = (removeAll.length > 0 ? cells : []).flatMap((cell) =>
    tryRemoving(`the given cell at ${placeName(cell, widthOf(puzzle))}`, [cell]),
  );
  return removeOne.length > 0 ? removeOne : removeAll;
}
