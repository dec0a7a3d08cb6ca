import type { Puzzle } from '../puzzle/puzzle.ts';
import { maxBy } from '../util/numbers.ts';
import { buildClueCandidates, type PuzzleCandidates } from './clues/candidates.ts';
import { correctClues } from './correction/correct-clues.ts';
import type { RecognisedPuzzle } from './correction/doubts.ts';
import { matchExpectedPuzzle } from './correction/match-expected.ts';
import { arePlausibleClues, isLegible, scoreCandidates } from './correction/plausibility.ts';
import { correctWithTypoFinder } from './correction/typo-fallback.ts';
import { rotateView } from './dewarp/dewarp.ts';
import { type DetectedGrid, detectGrids } from './grid/detect-grids.ts';
import type { ImageView } from './image/view.ts';

/** A recognised puzzle, or the reason for refusing the picture and whatever was found in it. */
export type PuzzleDetection =
  | { readonly recognised: RecognisedPuzzle }
  | {
      readonly refusal: string;
      readonly candidates?: PuzzleCandidates;
      readonly detectedGrid?: DetectedGrid;
    };

/** The other orientations to try, in order: on either side, and then upside down. */
const QUARTER_TURNS = [1, 3, 2];
/** A legible, solvable reading with up to this many doubtful lines decides the orientation. */
const MAX_CONVINCING_DOUBTS = 2;
/** With more guessed lines than this, the typo finder is asked for a simpler explanation. */
const MAX_GUESSED_LINES = 1;

const NO_PUZZLE_MESSAGE =
  'I found no nonogram in that picture. It must show the whole grid, with the clues of its rows and of its columns.';

/**
 * Finds the puzzle in a picture, stopping at the first reading that has no doubts. If the picture
 * is `expected` to show a known puzzle, it is enough that the clues mostly agree.
 */
export async function detectPuzzle(
  picture: ImageView,
  deadline: number,
  expected?: Puzzle,
): Promise<PuzzleDetection> {
  const upright = await findUprightPuzzle(picture, deadline, expected);
  const isUpright =
    'recognised' in upright
      ? isConvincing(upright.recognised)
      : upright.candidates && isLegible(upright.candidates);
  if (isUpright) return upright;
  // A phone held flat over a page cannot tell which way is up. Each other way gets a quick search.
  for (const quarterTurns of QUARTER_TURNS) {
    const rotated = rotateView(picture, (quarterTurns * Math.PI) / 2);
    const detection = await findUprightPuzzle(rotated, deadline, expected, true);
    if ('recognised' in detection && isConvincing(detection.recognised)) return detection;
  }
  return upright;
}

const isConvincing = ({ solution, doubts, candidates }: RecognisedPuzzle): boolean =>
  doubts.length === 0 ||
  (solution !== undefined && doubts.length <= MAX_CONVINCING_DOUBTS && isLegible(candidates));

async function findUprightPuzzle(
  picture: ImageView,
  deadline: number,
  expected?: Puzzle,
  isQuick = false,
): Promise<PuzzleDetection> {
  const unsolved: PuzzleCandidates[] = [];
  let leastDoubtful: RecognisedPuzzle | undefined;
  let firstGrid: DetectedGrid | undefined;
  for (const pass of detectGrids(picture, deadline, isQuick)) {
    firstGrid ??= pass.grids.at(0);
    const decoded = pass.grids.flatMap(buildClueCandidates);
    const plausible = decoded.filter(arePlausibleClues);
    const corrected = await correctClues(plausible, deadline);
    const isSure = corrected?.doubts.length === 0;
    const match =
      expected &&
      matchExpectedPuzzle(decoded, expected, deadline, isSure ? corrected.puzzle : undefined);
    if (match) return { recognised: match };
    if (isSure) return { recognised: corrected };
    if (corrected && corrected.doubts.length < (leastDoubtful?.doubts.length ?? Infinity)) {
      leastDoubtful = corrected;
    }
    unsolved.push(...plausible);
    // These digits were read at their own size, so smaller ones belong to a logo or a preview.
    if (pass.isThorough && plausible.some(isLegible)) break;
  }
  if (leastDoubtful) {
    // One hidden number is likelier than several numbers that were clearly seen but misread.
    const fixed =
      leastDoubtful.guessedLineCount > MAX_GUESSED_LINES
        ? await correctWithTypoFinder(leastDoubtful.candidates)
        : undefined;
    return { recognised: fixed?.ok && fixed.value.solution ? fixed.value : leastDoubtful };
  }
  if (unsolved.length === 0) return { refusal: NO_PUZZLE_MESSAGE, detectedGrid: firstGrid };

  const candidates = maxBy(unsolved, scoreCandidates);
  const fixed = await correctWithTypoFinder(candidates);
  return fixed.ok ? { recognised: fixed.value } : { refusal: fixed.error, candidates };
}
