import type { Colour, Puzzle } from '../puzzle/puzzle.ts';
import { fail, type Result } from '../util/result.ts';
import { quote } from '../util/text.ts';
import { parseClueLines } from './clue-lines.ts';
import { buildPuzzle, type DraftBlock, PLAIN } from './draft.ts';
import { parseRgb } from './palette.ts';

/**
 * Mirek and Petr Olšák's `.g`: free text; `#d` and a line for each colour; then the rows and the
 * columns, each begun by a line that starts with a colon. A third such line ends the puzzle.
 */

const BACKGROUND = '0';
const DEFAULT_INK = '1';

/** The character in clues, the character in pictures, the colour, and a comment. */
const DECLARATION = /^(\S):(.)\s+(\S+)(.*)$/;

const sectionsOf = (text: string): string[][] =>
  `\n${text}`.split(/\n:.*/, 4).map((section) =>
    section
      .split('\n')
      .slice(1)
      .map((line) => line.trim()),
  );

export function looksLikeOlsak(text: string): boolean {
  const [, ...sides] = sectionsOf(text).slice(0, 3);
  const isClues = (lines: string[]): boolean =>
    lines.length > 0 && 2 * lines.filter((line) => /^\d|^$/.test(line)).length > lines.length;
  return sides.length === 2 && sides.every(isClues);
}

export function parseOlsak(text: string): Result<Puzzle> {
  const [preamble, rowLines, columnLines, after] = sectionsOf(text);
  if (preamble.some((line) => /^#t/i.test(line))) {
    return fail('This is a triddler puzzle. Only square grids are supported.');
  }
  // Without the closing colon, the end of the file is not an empty column.
  while (after === undefined && columnLines.at(-1) === '') columnLines.pop();

  const start = preamble.findIndex((line) => /^#d/i.test(line));
  const inks = new Map<string, Partial<Colour>>();
  for (const line of start < 0 ? [] : preamble.slice(start + 1).filter(Boolean)) {
    const [, ink, letter, colour, comment] = DECLARATION.exec(line) ?? [];
    if (ink === undefined) {
      return fail(`I cannot read the colour ${quote(line)}. Write one as: r:r #ff0000`);
    }
    if (/[<>]/.test(colour) || /^\s*[<>]/.test(comment)) {
      return fail('This puzzle has triangular cells. Only square ones are supported.');
    }
    inks.set(ink === DEFAULT_INK ? PLAIN : ink, {
      letter: /[a-z]/i.test(ink) || ink === DEFAULT_INK ? undefined : letter,
      rgb: parseRgb(colour),
    });
  }

  const blockOf = (word: string): DraftBlock | undefined => {
    const [, length, ink = PLAIN] = /^(\d+)(\D)?$/.exec(word) ?? [];
    return length !== undefined && (ink === PLAIN || inks.has(ink))
      ? { length: Number(length), ink }
      : undefined;
  };
  const [rows, columns] = [
    parseClueLines(rowLines, 'row', blockOf),
    parseClueLines(columnLines, 'column', blockOf),
  ];
  if (!rows.ok) return rows;
  if (!columns.ok) return columns;
  return buildPuzzle({
    rows: rows.value,
    columns: columns.value,
    inks,
    background: inks.get(BACKGROUND)?.rgb,
  });
}
