import { colourName } from '../../formats/palette.ts';
import { clueOf, type Line, lengthOf, lineName, linesOf } from '../../puzzle/line.ts';
import { clueText, isColoured, type Puzzle, spanOf, totalOf } from '../../puzzle/puzzle.ts';
import { capital, clip, count } from '../../puzzle/words.ts';

/** A fault that arithmetic alone reveals. */
export interface Flaw {
  readonly message: string;
  readonly line?: Line;
}

/** Clues too long for their lines, and totals that differ between the rows and the columns. */
export function flawsOf(puzzle: Puzzle): Flaw[] {
  const flaws: Flaw[] = [];
  for (const line of linesOf(puzzle)) {
    const clue = clueOf(puzzle, line);
    const room = lengthOf(puzzle, line.axis);
    if (spanOf(clue) <= room) continue;
    const name = `${capital(lineName(line))} (${clip(clueText(clue, puzzle.colours), 40)})`;
    flaws.push({ line, message: `${name} needs ${spanOf(clue)} cells but has ${room}.` });
  }
  puzzle.colours.forEach((colour, i) => {
    const [inRows, inColumns] = [totalOf(puzzle.rows, i + 1), totalOf(puzzle.columns, i + 1)];
    if (inRows === inColumns) return;
    const inColour = isColoured(puzzle) ? ` with ${colourName(colour)}` : '';
    flaws.push({
      message: `The rows fill ${count(inRows, 'cell')}${inColour} but the columns fill ${inColumns}.`,
    });
  });
  return flaws;
}
