import type { PuzzleCandidates } from '../clues/candidates.ts';
import { countRemovedClues } from '../clues/removed-clues.ts';
import { inferCoveredClues } from '../markup/covered-clues.ts';
import { correctClues } from './correct-clues.ts';
import type { RecognisedPuzzle } from './doubts.ts';
import { arePlausibleClues, scoreCandidates } from './plausibility.ts';

/** Removed clues are counted for only this many grids and palettes. */
const MAX_COUNTED = 5;

/**
 * Tries each explanation of the digits in turn: that they are right as they were read, that the app
 * has removed finished clues, that markup hides some, and that some were misread. Gives the first
 * that leaves no doubt, or else the one that leaves least.
 */
export async function recogniseClues(
  decoded: readonly PuzzleCandidates[],
  deadline: number,
  solverVariables: number,
): Promise<RecognisedPuzzle | undefined> {
  const ranked = decoded.toSorted((a, b) => scoreCandidates(b) - scoreCandidates(a));
  const plausible = ranked.filter(arePlausibleClues);
  // Removed clues make a whole grid score worse than a part of it, so the largest are counted first.
  const largest = ranked
    .filter(
      (candidates) =>
        ranked.find(({ grid }) => grid === candidates.grid) === candidates ||
        candidates.colours.length === 1,
    )
    .sort((a, b) => b.lines.length - a.lines.length || a.colours.length - b.colours.length)
    .slice(0, MAX_COUNTED);
  const explanations: [() => readonly PuzzleCandidates[], number][] = [
    [() => plausible, 0],
    [
      () =>
        largest
          .flatMap((candidates) => countRemovedClues(candidates) ?? [])
          .filter(arePlausibleClues),
      solverVariables,
    ],
    [() => plausible.slice(0, 1).flatMap(inferCoveredClues), solverVariables],
    [() => plausible, solverVariables],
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
