import { describeColour } from '../../formats/palette.ts';
import { clueOf, formatLineName, getLineLength, type Line, listLines } from '../../puzzle/line.ts';
import {
  countFilledCells,
  formatClue,
  isColoured,
  minLineLength,
  type Puzzle,
} from '../../puzzle/puzzle.ts';
import { capitalise, pluralise, truncate } from '../../util/text.ts';
import { SolverGrid } from './solver-grid.ts';

/** An error in the clues that can be found without solving the puzzle. */
export interface ClueError {
  readonly message: string;
  readonly line?: Line;
}

/** Finds clues that do not fit their lines, and totals that differ between rows and columns. */
export function findClueErrors(puzzle: Puzzle): ClueError[] {
  const errors: ClueError[] = [];
  const givenGrid = puzzle.given && new SolverGrid(puzzle);
  for (const [lineIndex, line] of listLines(puzzle).entries()) {
    const clue = clueOf(puzzle, line);
    const lineLength = getLineLength(puzzle, line.axis);
    const isTooLong = minLineLength(clue) > lineLength;
    if (!isTooLong && (!givenGrid || givenGrid.canPlaceClue(lineIndex))) continue;
    const name = `${capitalise(formatLineName(line))} (${truncate(formatClue(clue, puzzle.colours), 40)})`;
    const problem = isTooLong
      ? `needs ${minLineLength(clue)} cells but has ${lineLength}`
      : 'does not fit its given cells';
    errors.push({ line, message: `${name} ${problem}.` });
  }
  puzzle.colours.forEach((colour, i) => {
    const [inRows, inColumns] = [
      countFilledCells(puzzle.rows, i + 1),
      countFilledCells(puzzle.columns, i + 1),
    ];
    if (inRows === inColumns) return;
    const inColour = isColoured(puzzle) ? ` with ${describeColour(colour)}` : '';
    errors.push({
      message: `The rows fill ${pluralise(inRows, 'cell')}${inColour} but the columns fill ${inColumns}.`,
    });
  });
  return errors;
}
