import { type Line, lineNumber, linesOf } from '../../puzzle/line.ts';
import type { Puzzle } from '../../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../../puzzle/result.ts';
import { diagnose } from '../../solver/repair/diagnose.ts';
import { spliced } from '../../solver/repair/fix.ts';
import { type Candidates, likeliestPuzzle } from './candidates.ts';
import { Chooser, solutionOf } from './choose.ts';
import { allowanceFor, type Verdict, verdictOn } from './doubts.ts';
import {
  ANOTHER_KIND,
  imbalanceOf,
  isLegible,
  MISFIT,
  promiseOf,
  whyNotWhole,
} from './plausible.ts';

/** How many layouts and palettes are corrected, and for how long each. */
const MOST_CORRECTED = 3;
const CORRECTING_MS = 1200;
/** Candidates up to this cost are tried first. They are few, and nearly always enough. */
const NEAR = 5.5;
const MOST_IMBALANCE = 0.3;
/** With more than this share of its lines in doubt, a reading is a guess. */
const MOST_DOUBTED = 0.4;

/** A reading that has a solution as it stands, or else the most promising that can be corrected. */
export async function solvable(
  all: readonly Candidates[],
  deadline: number,
): Promise<Verdict | undefined> {
  const balanced = all.filter((candidates) => imbalanceOf(candidates) < MOST_IMBALANCE);
  const best = Math.max(...balanced.map(promiseOf));
  const ranked = balanced
    .filter((candidates) => promiseOf(candidates) > best - 0.6)
    .sort((a, b) => promiseOf(b) - promiseOf(a));
  const exact = ranked.filter((candidates) => imbalanceOf(candidates) === 0);
  const attempts = [
    ...exact.map((candidates) => ({ candidates: narrowed(candidates, NEAR), allowance: 0 })),
    ...[NEAR, Infinity]
      .flatMap((most) =>
        ranked.slice(0, MOST_CORRECTED).map((candidates) => narrowed(candidates, most)),
      )
      .map((candidates) => ({ candidates, allowance: allowanceFor(likeliestPuzzle(candidates)) })),
  ];
  for (const { candidates, allowance } of attempts) {
    if (allowance > 0 && performance.now() > deadline) break;
    const chooser = new Chooser(candidates);
    // A reading that needs no correction is worth a look however late it is.
    const choice = await chooser.next(
      allowance,
      Math.min(allowance > 0 ? deadline : Infinity, performance.now() + CORRECTING_MS),
    );
    const verdict =
      choice && (await verdictOn(candidates, choice, chooser, performance.now() + CORRECTING_MS));
    if (!verdict || verdict.doubts.length > MOST_DOUBTED * candidates.lines.length) continue;
    // Enough changes give even half of a puzzle a solution.
    if (verdict.doubts.length === 0 || !whyNotWhole(candidates)) return verdict;
  }
  return undefined;
}

const narrowed = (candidates: Candidates, most: number): Candidates => ({
  ...candidates,
  lines: candidates.lines.map((line) => line.filter(({ cost }) => cost <= most)),
});

/** The last resort, for clues in which the reader sees no way to a solution: the typo finder. */
export async function lastResort(candidates: Candidates): Promise<Result<Verdict>> {
  const refusal = whyNotWhole(candidates);
  if (refusal) return fail(refusal);
  const puzzle = likeliestPuzzle(candidates);
  const { fixes, suspects } = await diagnose(puzzle, performance.now() + CORRECTING_MS);
  const repairs = fixes.filter(({ unique, repair }) => unique && repair);
  if (repairs.length > 0) {
    const mended = spliced(puzzle, repairs[0].splices);
    const lines = new Set(repairs.map(({ splices }) => lineNumber(puzzle, splices[0])));
    const doubts = linesOf(puzzle).filter((_, i) => lines.has(i));
    return ok({
      candidates,
      puzzle: mended,
      solution: solutionOf(mended, performance.now() + CORRECTING_MS),
      doubts,
    });
  }
  // Misreadings seldom leave the totals equal, but other kinds of puzzle have equal totals too.
  if (imbalanceOf(candidates) === 0) return fail(ANOTHER_KIND);
  if (!isLegible(candidates)) return fail(MISFIT);
  return ok({
    candidates,
    puzzle,
    doubts: suspects.length > 0 ? suspects : murkiest(candidates, puzzle),
  });
}

function murkiest({ strain }: Candidates, puzzle: Puzzle): Line[] {
  const least = strain.toSorted((a, b) => b - a)[3];
  return linesOf(puzzle).filter((_, i) => strain[i] >= least);
}
