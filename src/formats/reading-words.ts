import { AXES, clueOf, cluesAlong, type Line, lineName } from '../puzzle/line.ts';
import { clueText, type Puzzle } from '../puzzle/puzzle.ts';
import { capitalise, formatList } from '../util/text.ts';
import type { PictureFindings } from './reading.ts';

/** What a person is told of a puzzle that was read from a picture. */

/** A line for each side, such as "Rows: 1 1; 3". */
export const cluesRead = (puzzle: Puzzle): string[] =>
  AXES.map(
    (axis) =>
      `${capitalise(axis)}s: ${cluesAlong(puzzle, axis)
        .map((clue) => clueText(clue, puzzle.colours))
        .join('; ')}`,
  );

export function doubtsText(puzzle: Puzzle, doubts: readonly Line[]): string {
  const read = (line: Line): string =>
    `${lineName(line)} (${clueText(clueOf(puzzle, line), puzzle.colours)})`;
  return `I am not sure that I read the picture rightly. Please compare ${formatList(doubts.map(read))}.`;
}

/** The lines in doubt by name, such as "row 5". Absent for a puzzle that was not in a picture. */
export const doubtsOf = (picture: PictureFindings | undefined): string[] | undefined =>
  picture?.doubts.map((line) => lineName(line));
