import { colourName } from '../../formats/palette.ts';
import { clueOf, type Line, lengthOf, lineName, linesOf } from '../../puzzle/line.ts';
import { clueText, isColoured, type Puzzle, spanOf, totalOf } from '../../puzzle/puzzle.ts';
import { capitalise, pluralise, truncate } from '../../util/text.ts';
import { SolverGrid } from './board.ts';

/** A fault that shows without any solving. */
export interface Flaw {
  readonly message: string;
  readonly line?: Line;
}

/** Clues that do not fit their lines, and totals that differ between the rows and the columns. */
export function flawsOf(puzzle: Puzzle): Flaw[] {
  const flaws: Flaw[] = [];
  const start = puzzle.given && new SolverGrid(puzzle);
  for (const [number, line] of linesOf(puzzle).entries()) {
    const clue = clueOf(puzzle, line);
    const room = lengthOf(puzzle, line.axis);
    const isLong = spanOf(clue) > room;
    if (!isLong && (!start || start.fits(number))) continue;
    const name = `${capitalise(lineName(line))} (${truncate(clueText(clue, puzzle.colours), 40)})`;
    const fault = isLong
      ? `needs ${spanOf(clue)} cells but has ${room}`
      : 'does not fit its given cells';
    flaws.push({ line, message: `${name} ${fault}.` });
  }
  puzzle.colours.forEach((colour, i) => {
    const [inRows, inColumns] = [totalOf(puzzle.rows, i + 1), totalOf(puzzle.columns, i + 1)];
    if (inRows === inColumns) return;
    const inColour = isColoured(puzzle) ? ` with ${colourName(colour)}` : '';
    flaws.push({
      message: `The rows fill ${pluralise(inRows, 'cell')}${inColour} but the columns fill ${inColumns}.`,
    });
  });
  return flaws;
}
