import { channelDistance, channelsOf } from '../../puzzle/colour.ts';
import { AXES, cluesAlong } from '../../puzzle/line.ts';
import { BLACK, isColoured, type Puzzle } from '../../puzzle/puzzle.ts';
import { type Candidates, likeliestPuzzle } from './candidates.ts';
import { Chooser, solutionOf } from './choose.ts';
import { allowanceFor, type Verdict, verdictOn } from './doubts.ts';
import { imbalanceOf, promiseOf, whyNotWhole } from './plausible.ts';

/** How many layouts and palettes are corrected. */
const MOST_CORRECTED = 3;
/** What is under way at the deadline gets this long to finish. */
const GRACE_MS = 1200;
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
    // A reading that needs no correction is worth a look however late it is.
    if (allowance > 0 && performance.now() > deadline) break;
    const chooser = new Chooser(candidates);
    const soon = (): number => Math.max(deadline, performance.now() + GRACE_MS);
    const choice = await chooser.next(allowance, soon());
    const verdict = choice && (await verdictOn(candidates, choice, chooser, soon()));
    if (!verdict || verdict.doubts.length > MOST_DOUBTED * candidates.lines.length) continue;
    if (isFalselyColoured(verdict.puzzle)) continue;
    // Enough changes give even half of a puzzle a solution.
    if (verdict.doubts.length === 0 || !whyNotWhole(candidates, verdict.guesses > 0)) {
      return verdict;
    }
  }
  return undefined;
}

/**
 * Shading and JPEG loss can sort black numbers into shades that happen to work as inks. So if the
 * numbers work in one ink too, the colours must be unmistakable.
 */
function isFalselyColoured(puzzle: Puzzle): boolean {
  if (!isColoured(puzzle)) return false;
  const inks = puzzle.colours.map(({ rgb }) => channelsOf(rgb));
  const areDistinct = inks.every((a, i) =>
    inks.slice(0, i).every((b) => channelDistance(a, b) > 0.2),
  );
  const isVivid = inks.some((ink) => Math.max(...ink) - Math.min(...ink) > 90);
  if (areDistinct && isVivid) return false;
  const [rows, columns] = AXES.map((axis) =>
    cluesAlong(puzzle, axis).map((clue) => clue.map(({ length }) => ({ length, colour: 1 }))),
  );
  return solutionOf({ rows, columns, colours: [BLACK] }, Infinity) !== undefined;
}

const narrowed = (candidates: Candidates, most: number): Candidates => ({
  ...candidates,
  lines: candidates.lines.map((line) => line.filter(({ cost }) => cost <= most)),
});
