import { clueOf, type Line, lineNumber, linesOf } from '../../puzzle/line.ts';
import { type Puzzle, sameClue } from '../../puzzle/puzzle.ts';
import { diagnose } from '../../solver/repair/diagnose.ts';
import { type Splice, spliced } from '../../solver/repair/fix.ts';
import { fail, ok, type Result } from '../../util/result.ts';
import { type Candidates, likeliestPuzzle } from './candidates.ts';
import { solutionOf } from './choose.ts';
import type { Verdict } from './doubts.ts';
import { ANOTHER_KIND, imbalanceOf, isLegible, MISFIT, whyNotWhole } from './plausible.ts';

/** The time for the typo finder, and again for solving the puzzle that it fixed. */
const TYPO_FINDER_MS = 1200;
/** If the typo finder suspects no line, this many of the hardest to read are doubted, with ties. */
const FALLBACK_DOUBT_COUNT = 4;

/** The fallback when no candidates give a solution: runs the typo finder on the likeliest clues. */
export async function lastResort(candidates: Candidates): Promise<Result<Verdict>> {
  const refusal = whyNotWhole(candidates);
  if (refusal) return fail(refusal);
  const puzzle = likeliestPuzzle(candidates);
  const { fixes, suspects } = await diagnose(puzzle, performance.now() + TYPO_FINDER_MS);
  const repairs = fixes.filter(({ unique, repair }) => unique && repair);
  const cutOffRefusal = whyNotWhole(
    candidates,
    repairs.length === 0 || !keepsOuterEnd(candidates, repairs[0].splices[0]),
  );
  if (cutOffRefusal) return fail(cutOffRefusal);
  if (repairs.length > 0) {
    const fixed = spliced(puzzle, repairs[0].splices);
    const lines = new Set(repairs.map(({ splices }) => lineNumber(puzzle, splices[0])));
    const doubts = linesOf(puzzle).filter((_, i) => lines.has(i));
    return ok<Verdict>({
      candidates,
      puzzle: fixed,
      solution: solutionOf(fixed, performance.now() + TYPO_FINDER_MS),
      doubts,
      guesses: 1,
    });
  }
  // Misreadings seldom leave the totals equal, but other kinds of puzzle have equal totals too.
  if (imbalanceOf(candidates) === 0) return fail(ANOTHER_KIND);
  if (!isLegible(candidates)) return fail(MISFIT);
  return ok<Verdict>({
    candidates,
    puzzle,
    doubts: suspects.length > 0 ? suspects : findLeastLegibleLines(candidates, puzzle),
    guesses: 0,
  });
}

/**
 * Whether the fix adds numbers only at the grid's end of the clue, where no edge can cut them off.
 */
function keepsOuterEnd(candidates: Candidates, splice: Splice): boolean {
  const [read, fixed] = [clueOf(likeliestPuzzle(candidates), splice), splice.insert[0]];
  return sameClue(
    read,
    candidates.sighting.layout.sides[splice.axis] === 'before'
      ? fixed.slice(0, read.length)
      : fixed.slice(fixed.length - read.length),
  );
}

function findLeastLegibleLines(candidates: Candidates, puzzle: Puzzle): Line[] {
  const costs = candidates.strain;
  const minCost = costs.toSorted((a, b) => b - a)[FALLBACK_DOUBT_COUNT - 1];
  return linesOf(puzzle).filter((_, i) => costs[i] >= minCost);
}
