import { clueOf, type Line, lineNumber, linesOf } from '../../puzzle/line.ts';
import { type Puzzle, sameClue } from '../../puzzle/puzzle.ts';
import { diagnose } from '../../solver/repair/diagnose.ts';
import { type Splice, spliced } from '../../solver/repair/fix.ts';
import { fail, ok, type Result } from '../../util/result.ts';
import { type Candidates, likeliestPuzzle } from './candidates.ts';
import { solutionOf } from './choose.ts';
import type { Verdict } from './doubts.ts';
import { ANOTHER_KIND, imbalanceOf, isLegible, MISFIT, whyNotWhole } from './plausible.ts';

const TYPO_FINDER_MS = 1200;

/** For clues in which the reader sees no way to a solution: the typo finder. */
export async function lastResort(candidates: Candidates): Promise<Result<Verdict>> {
  const refusal = whyNotWhole(candidates);
  if (refusal) return fail(refusal);
  const puzzle = likeliestPuzzle(candidates);
  const { fixes, suspects } = await diagnose(puzzle, performance.now() + TYPO_FINDER_MS);
  const repairs = fixes.filter(({ unique, repair }) => unique && repair);
  const cut = whyNotWhole(
    candidates,
    repairs.length === 0 || !keepsOuterEnd(candidates, repairs[0].splices[0]),
  );
  if (cut) return fail(cut);
  if (repairs.length > 0) {
    const mended = spliced(puzzle, repairs[0].splices);
    const lines = new Set(repairs.map(({ splices }) => lineNumber(puzzle, splices[0])));
    const doubts = linesOf(puzzle).filter((_, i) => lines.has(i));
    return ok({
      candidates,
      puzzle: mended,
      solution: solutionOf(mended, performance.now() + TYPO_FINDER_MS),
      doubts,
      guesses: 1,
    });
  }
  // Misreadings seldom leave the totals equal, but other kinds of puzzle have equal totals too.
  if (imbalanceOf(candidates) === 0) return fail(ANOTHER_KIND);
  if (!isLegible(candidates)) return fail(MISFIT);
  return ok({
    candidates,
    puzzle,
    doubts: suspects.length > 0 ? suspects : murkiest(candidates, puzzle),
    guesses: 0,
  });
}

/** The repair adds numbers on the grid's side of the clue, where no edge can have cut them off. */
function keepsOuterEnd(candidates: Candidates, splice: Splice): boolean {
  const [read, mended] = [clueOf(likeliestPuzzle(candidates), splice), splice.insert[0]];
  return sameClue(
    read,
    candidates.sighting.layout.sides[splice.axis] === 'before'
      ? mended.slice(0, read.length)
      : mended.slice(mended.length - read.length),
  );
}

function murkiest({ strain }: Candidates, puzzle: Puzzle): Line[] {
  const least = strain.toSorted((a, b) => b - a)[3];
  return linesOf(puzzle).filter((_, i) => strain[i] >= least);
}
