import type { PuzzleCandidates } from '../clues/candidates.ts';
import { countRemovedClues } from '../clues/removed-clues.ts';
import { inferCoveredClues } from '../markup/covered-clues.ts';
import { correctClues } from './correct-clues.ts';
import type { RecognisedPuzzle } from './doubts.ts';
import { scoreCandidates } from './plausibility.ts';

/** Removed clues are counted for only this many of the best-scoring grids and palettes. */
const MAX_COUNTED = 3;

/**
 * Tries each explanation of the digits in turn: that they are right as they were read, that the app
 * has removed finished clues, that markup hides some, and that some were misread. Gives the first
 * that leaves no doubt, or else the one that leaves least.
 */
export async function recogniseClues(
  allCandidates: readonly PuzzleCandidates[],
  deadline: number,
  solverVariables: number,
): Promise<RecognisedPuzzle | undefined> {
  if (allCandidates.length === 0) return undefined;
  const ranked = allCandidates.toSorted((a, b) => scoreCandidates(b) - scoreCandidates(a));
  const explanations: [() => readonly PuzzleCandidates[], number][] = [
    [() => allCandidates, 0],
    [
      () =>
        ranked.slice(0, MAX_COUNTED).flatMap((candidates) => countRemovedClues(candidates) ?? []),
      solverVariables,
    ],
    [() => inferCoveredClues(ranked[0]), solverVariables],
    [() => allCandidates, solverVariables],
  ];
  let leastDoubtful: RecognisedPuzzle | undefined;
  for (const [listCandidates, variables] of explanations) {
    const corrected = await correctClues(listCandidates(), deadline, { variables });
    if (corrected?.doubts.length === 0) return corrected;
    if (corrected && corrected.doubts.length < (leastDoubtful?.doubts.length ?? Infinity)) {
      leastDoubtful = corrected;
    }
  }
  return leastDoubtful;
}
