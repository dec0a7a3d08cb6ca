import { AXES, clueOf, formatLineName, getAxisClues, type Line } from '../puzzle/line.ts';
import { formatClue, type Puzzle } from '../puzzle/puzzle.ts';
import { capitalise, formatList } from '../util/text.ts';
import type { PictureFindings } from './reading.ts';

/** The wording that tells a user what was read from a picture. */

/** One line of text for the rows and one for the columns, such as "Rows: 1 1; 3". */
export const formatCluesByAxis = (puzzle: Puzzle): string[] =>
  AXES.map(
    (axis) =>
      `${capitalise(axis)}s: ${getAxisClues(puzzle, axis)
        .map((clue) => formatClue(clue, puzzle.colours))
        .join('; ')}`,
  );

export function describeDoubtfulLines(puzzle: Puzzle, doubts: readonly Line[]): string {
  const describeLine = (line: Line): string =>
    `${formatLineName(line)} (${formatClue(clueOf(puzzle, line), puzzle.colours)})`;
  return `I am not sure that I read the picture rightly. Please compare ${formatList(doubts.map(describeLine))}.`;
}

/**
 * The names of the lines that may have been misread, such as "row 5". Returns `undefined` if the
 * puzzle did not come from a picture.
 */
export const listDoubtfulLineNames = (picture: PictureFindings | undefined): string[] | undefined =>
  picture?.doubts.map((line) => formatLineName(line));
