import type { Reading } from '../formats/reading.ts';
import { doubtsText } from '../formats/reading-words.ts';
import { channelsOf, WHITE } from '../puzzle/colour.ts';
import type { Grid } from '../puzzle/grid.ts';
import { isColoured, type Puzzle, sizeOf } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../util/result.ts';
import type { Verdict } from './clues/doubts.ts';
import { findPuzzleIn } from './find.ts';
import { medianColour } from './image/colours.ts';
import { viewOf } from './image/decode.ts';
import { looksOf } from './marks/looks.ts';
import { marksFrom } from './marks/marks.ts';

/** No new search starts after this. Only a picture that is hard to read comes near it. */
const BUDGET_MS = 10_000;

/**
 * The puzzle in a screenshot or a photo, with the player's marks. docs/pictures.md has the method.
 */
export async function readPicture(
  bytes: Uint8Array,
  expected?: Puzzle,
  budgetMs = BUDGET_MS,
): Promise<Result<Reading>> {
  const deadline = performance.now() + budgetMs;
  const view = await viewOf(bytes);
  if (!view.ok) return view;
  const finding = await findPuzzleIn(view.value, deadline, expected);
  return 'refusal' in finding ? fail(finding.refusal) : ok(readingOf(finding.verdict));
}

/** The marks in a picture of this puzzle. */
export async function readMarks(bytes: Uint8Array, puzzle: Puzzle): Promise<Result<Grid>> {
  const reading = await readPicture(bytes, puzzle);
  if (!reading.ok) return reading;
  const { puzzle: shown, picture } = reading.value;
  return picture && shown === puzzle
    ? ok(picture.marks)
    : fail(
        `That picture shows another puzzle: its clues (${sizeOf(shown)}) are not this one’s (${sizeOf(puzzle)}).`,
      );
}

function readingOf({ candidates, puzzle, solution, doubts }: Verdict): Reading {
  const { sighting, strips } = candidates;
  const paper = isColoured(puzzle)
    ? channelsOf(WHITE)
    : medianColour(strips.row.flat().map(({ ground }) => ground));
  return {
    puzzle,
    notes: doubts.length > 0 ? [doubtsText(puzzle, doubts)] : [],
    picture: { doubts, marks: marksFrom(looksOf(sighting, solution), puzzle, solution, paper) },
  };
}
