import type { Puzzle } from '../puzzle/puzzle.ts';
import { maxBy } from '../util/numbers.ts';
import { type Candidates, candidatesFor } from './clues/candidates.ts';
import type { Verdict } from './clues/doubts.ts';
import { lastResort } from './clues/last-resort.ts';
import { couldBeClues, isLegible, promiseOf } from './clues/plausible.ts';
import { recognised } from './clues/recognise.ts';
import { solvable } from './clues/settle.ts';
import { turned } from './grid/straighten.ts';
import { type DetectedGrid, survey } from './grid/survey.ts';
import type { View } from './image/view.ts';

/** What came of looking for a puzzle. The candidates are those that got furthest, if any did. */
export type Finding =
  | { readonly verdict: Verdict }
  | {
      readonly refusal: string;
      readonly candidates?: Candidates;
      readonly sighting?: DetectedGrid;
    };

const NOTHING =
  'I found no nonogram in that picture. It must show the whole grid, with the clues of its rows and of its columns.';

/**
 * The puzzle in a picture. It stops at the first reading that is sure. If the picture is `expected`
 * to show a known puzzle, it is enough that the clues mostly agree.
 */
export async function findPuzzleIn(
  picture: View,
  deadline: number,
  expected?: Puzzle,
): Promise<Finding> {
  const upright = await findUpright(picture, deadline, expected);
  const isUpright =
    'verdict' in upright
      ? isConvincing(upright.verdict)
      : upright.candidates && isLegible(upright.candidates);
  if (isUpright) return upright;
  // A phone held flat over a page cannot tell which way is up. Only a first look is spent on that.
  for (const quarters of [1, 3, 2]) {
    const finding = await findUpright(
      turned(picture, (quarters * Math.PI) / 2),
      deadline,
      expected,
      true,
    );
    if ('verdict' in finding && isConvincing(finding.verdict)) return finding;
  }
  return upright;
}

const isConvincing = ({ solution, doubts, candidates }: Verdict): boolean =>
  doubts.length === 0 || (solution !== undefined && doubts.length <= 2 && isLegible(candidates));

async function findUpright(
  picture: View,
  deadline: number,
  expected?: Puzzle,
  isGlance = false,
): Promise<Finding> {
  const unsolved: Candidates[] = [];
  let doubtful: Verdict | undefined;
  let sighting: DetectedGrid | undefined;
  for (const { sightings, isThorough } of survey(picture, deadline, isGlance)) {
    sighting ??= sightings.at(0);
    const seen = sightings.flatMap(candidatesFor);
    const all = seen.filter(couldBeClues);
    const verdict = await solvable(all, deadline);
    const isSure = verdict?.doubts.length === 0;
    const known =
      expected && recognised(seen, expected, deadline, isSure ? verdict.puzzle : undefined);
    if (known) return { verdict: known };
    if (isSure) return { verdict };
    if (verdict && verdict.doubts.length < (doubtful?.doubts.length ?? Infinity)) {
      doubtful = verdict;
    }
    unsolved.push(...all);
    // These digits were read at their own size, so smaller ones belong to a logo or a preview.
    if (isThorough && all.some(isLegible)) break;
  }
  if (doubtful) {
    // One number that was hidden is likelier than several that were plain and wrong.
    const mended = doubtful.guesses > 1 ? await lastResort(doubtful.candidates) : undefined;
    return { verdict: mended?.ok && mended.value.solution ? mended.value : doubtful };
  }
  if (unsolved.length === 0) return { refusal: NOTHING, sighting };

  const candidates = maxBy(unsolved, promiseOf);
  const verdict = await lastResort(candidates);
  return verdict.ok ? { verdict: verdict.value } : { refusal: verdict.error, candidates };
}
