import type { PuzzleReading } from '../formats/reading.ts';
import { describeDoubtfulLines } from '../formats/reading-text.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../util/result.ts';
import type { RecognisedPuzzle } from './correction/doubts.ts';
import { detectPuzzle } from './find-puzzle.ts';
import { decodeImageView } from './image/decode.ts';
import { readPlayerMarks } from './marks/player-marks.ts';

/**
 * Reads a nonogram from a screenshot or a photo. Each stage has a folder:
 *
 * 1. `image/` decodes the file into an `ImageView`, which can be warped and rendered at any scale.
 * 2. `dewarp/` removes a photo's rotation and perspective, and the curve of its page.
 * 3. `digits/` detects digits with a convolutional network, at one size after another.
 * 4. `grid/` proposes grids from evenly spaced numbers, and fits them to the ruled lines.
 * 5. `clues/` decodes each line's digits into candidate clues, with a cost for each.
 * 6. `correction/` picks the cheapest candidates that have a solution, and lists the doubtful
 *    lines. It refuses a picture that is cut off, or shows another kind of puzzle.
 * 7. `marks/` classifies each cell with a second network, and works out the player's marks.
 *
 * grid/detect-grids.ts runs stages 2 to 4, and find-puzzle.ts passes each grid that it finds
 * through stages 5 and 6. `networks/` runs both networks. docs/internals/picture-reader.md has more on the method.
 *
 * Words used throughout:
 *
 * - A line is a row or column of the puzzle. A rule is a line drawn between cells.
 * - The pitch is the distance from one line to the next, which is the size of a cell.
 * - A cost is minus the natural logarithm of a probability: each 1 is 2.7 times less likely.
 * - A level is one step of a colour channel, which runs from 0 to 255. A colour distance is a
 *   result of `channelDistance`: 0 for the same colour, and 1 between black and white.
 *
 * Each stage names its thresholds and weights at the top of its file. Unless a comment gives a
 * reason for a value, it was tuned, so run `npm run bench:vision` after changing one.
 */

/** No new search starts after this. Only a picture that is hard to read comes near it. */
const DEFAULT_BUDGET_MS = 10_000;

interface ReadOptions {
  /** Gives `NEEDS_FULL_ATTEMPT` unless a little work settles the picture, as it does for most. */
  readonly isQuick?: boolean;
  readonly budgetMs?: number;
}

/** Reads the puzzle in a screenshot or a photo, with the player's marks. */
export async function readPicture(
  bytes: Uint8Array,
  expected?: Puzzle,
  { budgetMs = DEFAULT_BUDGET_MS }: ReadOptions = {},
): Promise<Result<PuzzleReading>> {
  const deadline = performance.now() + budgetMs;
  const view = await decodeImageView(bytes);
  if (!view.ok) return view;
  const detection = await detectPuzzle(view.value, deadline, expected);
  return 'refusal' in detection ? fail(detection.refusal) : ok(toReading(detection.recognised));
}

function toReading({ candidates, puzzle, solution, doubts }: RecognisedPuzzle): PuzzleReading {
  return {
    puzzle,
    notes: doubts.length > 0 ? [describeDoubtfulLines(puzzle, doubts)] : [],
    picture: { doubts, ...readPlayerMarks(candidates, puzzle, solution) },
  };
}
