import { plainCharacters } from '../formats/typed/normalise.ts';
import { BLANK, type Mark, UNKNOWN } from '../puzzle/grid.ts';
import { lineLabel } from '../puzzle/line.ts';
import { heightOf, type Puzzle, widthOf } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { quote } from '../puzzle/words.ts';

const TOOLS = new Map([
  ['x', BLANK],
  ['×', BLANK],
  ['cross', BLANK],
  ['clear', UNKNOWN],
  ['erase', UNKNOWN],
  ['?', UNKNOWN],
]);

/** "B2", "B2-F2", or either with a tool's letter stuck to its front. */
const CELLS = /^(?<tool>.)?(?<x1>[a-z])(?<y1>\d+)(?:-(?<x2>[a-z])(?<y2>\d+))?$/i;

/**
 * Moves such as "B2-F2, x C4". Two corners mean the rectangle between them. A word before cells
 * says what to put there, until the next comma or line; without one they are filled with `ink`.
 */
export function parseMoves(text: string, puzzle: Puzzle, ink: number): Result<Mark[]> {
  const [width, height] = [widthOf(puzzle), heightOf(puzzle)];
  const toolNamed = (word: string): number | undefined => {
    const colour =
      puzzle.colours.findIndex(({ letter }) => letter === word || letter === word.toLowerCase()) +
      1;
    return TOOLS.get(word.toLowerCase()) ?? (colour || (/^fill$/i.test(word) ? ink : undefined));
  };

  const marks = new Map<number, number>();
  for (const phrase of plainCharacters(text).split(/[,;\n]/)) {
    let value = ink;
    for (const word of phrase.replace(/ ?(?:-|:|\.\.| to ) ?/g, '-').match(/\S+/g) ?? []) {
      const { tool, x1, y1, x2 = x1, y2 = y1 } = CELLS.exec(word)?.groups ?? {};
      const named =
        x1 === undefined ? toolNamed(word) : tool === undefined ? value : toolNamed(tool);
      if (named === undefined) {
        return fail(
          `I cannot read ${quote(word)}. Write B2 to fill a cell, B2-F2 for a run, x C4 to cross or clear C4 to erase.`,
        );
      }
      value = named;
      if (x1 === undefined) continue;

      const [left, right] = [x1, x2]
        .map((letter) => Number.parseInt(letter, 36) - 10)
        .sort((a, b) => a - b);
      const [top, bottom] = [y1, y2].map((digits) => Number(digits) - 1).sort((a, b) => a - b);
      if (top < 0 || bottom >= height || right >= width) {
        const corner = `${lineLabel({ axis: 'column', index: width - 1 }, true)}${height}`;
        return fail(`${quote(word)} is off the board, which runs from A1 to ${corner}.`);
      }
      for (let y = top; y <= bottom; y++) {
        for (let x = left; x <= right; x++) marks.set(y * width + x, value);
      }
    }
  }
  if (marks.size === 0) {
    return fail('That names no cell. Write B2 to fill one, or B2-F2 for a run.');
  }
  return ok(Array.from(marks, ([cell, value]) => ({ cell, value })));
}
