import { channelDistance, channelsOf } from '../../puzzle/colour.ts';
import { AXES, cluesAlong } from '../../puzzle/line.ts';
import { BLACK, isColoured, type Puzzle } from '../../puzzle/puzzle.ts';
import { type Candidates, likeliestPuzzle } from './candidates.ts';
import { Chooser, solutionOf } from './choose.ts';
import { allowanceFor, type Verdict, verdictOn } from './doubts.ts';
import { imbalanceOf, promiseOf, whyNotWhole } from './plausible.ts';

/** Correction is tried on only this many of the best-scoring grids and palettes. */
const MAX_CORRECTED = 3;
/** A grid and palette whose `scoreCandidates` is this far below the best is not tried at all. */
const MAX_SCORE_GAP = 0.6;
/** Work that is under way at the deadline gets this long to finish. */
const GRACE_MS = 1200;
/** Candidates up to this cost are tried first. They are few, and nearly always enough. */
const FIRST_TRY_MAX_COST = 5.5;
/** Clues whose row and column totals differ by this share are not corrected. */
const MAX_IMBALANCE = 0.3;
/** With more than this share of its lines in doubt, a reading is a guess. */
const MAX_DOUBTFUL_SHARE = 0.4;
/** Colours are unmistakable if every pair of them is more than this colour distance apart. */
const MIN_DISTINCT_COLOUR_DISTANCE = 0.2;
/** One of them must also be vivid, with channels that differ by more than this. */
const MIN_VIVID_CHROMA_LEVELS = 90;

/** Finds clues that have a solution as they were read, or else the best that can be corrected. */
export async function solvable(
  allCandidates: readonly Candidates[],
  deadline: number,
): Promise<Verdict | undefined> {
  const balanced = allCandidates.filter((candidates) => imbalanceOf(candidates) < MAX_IMBALANCE);
  const bestScore = Math.max(...balanced.map(promiseOf));
  const ranked = balanced
    .filter((candidates) => promiseOf(candidates) > bestScore - MAX_SCORE_GAP)
    .sort((a, b) => promiseOf(b) - promiseOf(a));
  const exact = ranked.filter((candidates) => imbalanceOf(candidates) === 0);
  const attempts = [
    ...exact.map((candidates) => ({
      candidates: limitCost(candidates, FIRST_TRY_MAX_COST),
      budget: 0,
    })),
    ...[FIRST_TRY_MAX_COST, Infinity]
      .flatMap((maxCost) =>
        ranked.slice(0, MAX_CORRECTED).map((candidates) => limitCost(candidates, maxCost)),
      )
      .map((candidates) => ({ candidates, budget: allowanceFor(likeliestPuzzle(candidates)) })),
  ];
  for (const { candidates, budget } of attempts) {
    // Clues that need no correction are tried even after the deadline.
    if (budget > 0 && performance.now() > deadline) break;
    const selector = new Chooser(candidates);
    const extendDeadline = (): number => Math.max(deadline, performance.now() + GRACE_MS);
    const selection = await selector.next(budget, extendDeadline());
    const assessed =
      selection && (await verdictOn(candidates, selection, selector, extendDeadline()));
    if (!assessed || assessed.doubts.length > MAX_DOUBTFUL_SHARE * candidates.lines.length)
      continue;
    if (isFalselyColoured(assessed.puzzle)) continue;
    // With enough changes, even half of a puzzle has a solution, so check that this one is whole.
    if (assessed.doubts.length === 0 || !whyNotWhole(candidates, assessed.guesses > 0)) {
      return assessed;
    }
  }
  return undefined;
}

/**
 * Shading and JPEG loss can sort black numbers into shades that happen to work as colours. So if
 * the clues also have a solution in black and white, the colours must be unmistakable.
 */
function isFalselyColoured(puzzle: Puzzle): boolean {
  if (!isColoured(puzzle)) return false;
  const colours = puzzle.colours.map(({ rgb }) => channelsOf(rgb));
  const areDistinct = colours.every((a, i) =>
    colours.slice(0, i).every((b) => channelDistance(a, b) > MIN_DISTINCT_COLOUR_DISTANCE),
  );
  const isVivid = colours.some(
    (colour) => Math.max(...colour) - Math.min(...colour) > MIN_VIVID_CHROMA_LEVELS,
  );
  if (areDistinct && isVivid) return false;
  const [rows, columns] = AXES.map((axis) =>
    cluesAlong(puzzle, axis).map((clue) => clue.map(({ length }) => ({ length, colour: 1 }))),
  );
  return solutionOf({ rows, columns, colours: [BLACK] }, Infinity) !== undefined;
}

const limitCost = (candidates: Candidates, maxCost: number): Candidates => ({
  ...candidates,
  lines: candidates.lines.map((line) => line.filter(({ cost }) => cost <= maxCost)),
});
