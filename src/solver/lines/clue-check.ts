import { colourName } from '../../formats/palette.ts';
import { clueOf, type Line, lengthOf, lineName, linesOf } from '../../puzzle/line.ts';
import { clueText, isColoured, type Puzzle, spanOf, totalOf } from '../../puzzle/puzzle.ts';
import { capitalise, pluralise, truncate } from '../../util/text.ts';
import { SolverGrid } from './board.ts';

/** An error in the clues that can be found without solving the puzzle. */
export interface Flaw {
  readonly message: string;
  readonly line?: Line;
}

/** Finds clues that do not fit their lines, and totals that differ between rows and columns. */
export function flawsOf(puzzle: Puzzle): Flaw[] {
  const errors: Flaw[] = [];
  const givenGrid = puzzle.given && new SolverGrid(puzzle);
  for (const [lineIndex, line] of linesOf(puzzle).entries()) {
    const clue = clueOf(puzzle, line);
    const lineLength = lengthOf(puzzle, line.axis);
    const isTooLong = spanOf(clue) > lineLength;
    if (!isTooLong && (!givenGrid || givenGrid.fits(lineIndex))) continue;
    const name = `${capitalise(lineName(line))} (${truncate(clueText(clue, puzzle.colours), 40)})`;
    const problem = isTooLong
      ? `needs ${spanOf(clue)} cells but has ${lineLength}`
      : 'does not fit its given cells';
    errors.push({ line, message: `${name} ${problem}.` });
  }
  puzzle.colours.forEach((colour, i) => {
    const [inRows, inColumns] = [totalOf(puzzle.rows, i + 1), totalOf(puzzle.columns, i + 1)];
    if (inRows === inColumns) return;
    const inColour = isColoured(puzzle) ? ` with ${colourName(colour)}` : '';
    errors.push({
      message: `The rows fill ${pluralise(inRows, 'cell')}${inColour} but the columns fill ${inColumns}.`,
    });
  });
  return errors;
}
