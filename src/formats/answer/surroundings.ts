import type { Puzzle } from '../../puzzle/puzzle.ts';
import { formatClue, heightOf, widthOf } from '../../puzzle/puzzle.ts';
import { range } from '../../util/numbers.ts';
import type { TextTable } from '../table.ts';
import { areCellsEmpty, parseDelimitedTable } from '../table.ts';
import type { SymbolGrid } from './symbols.ts';

/**
 * Separates a drawn grid from what people paste around it: prose, a frame, the clues, and row and
 * column numbers.
 */

const WORD = /(?<![:\w])\p{L}{2,}(?![\w]*:\w)/gu;
/** A line with this many different letters is prose. A row drawn in letters has fewer. */
const MIN_DISTINCT_PROSE_LETTERS = 3;

/** Removes the sentences from a text. If a grid shares a line with a sentence, the grid is kept. */
export function stripProse(text: string, { colours }: Puzzle): string {
  const cellLetters = new Set([...colours.map(({ letter }) => letter.toLowerCase()), 'x', 'o']);
  const nonCellLetters = (word: string): string[] =>
    [...word.toLowerCase()].filter((letter) => !cellLetters.has(letter));
  const lines = text.split('\n');
  return lines
    .flatMap((line) => {
      const words = [...line.matchAll(WORD)].filter(([word]) => nonCellLetters(word).length > 0);
      const isRowLabel = words.length === 1 && /^row$/i.test(words[0][0]);
      if (isRowLabel) return line.replace(/row/i, '');
      if (
        new Set(words.flatMap(([word]) => nonCellLetters(word))).size < MIN_DISTINCT_PROSE_LETTERS
      )
        return line;
      const [first, last] = [words[0], words[words.length - 1]];
      const before = line.slice(0, first.index).replace(/(?:^| )I $/, '');
      const after = line.slice(last.index + last[0].length).replace(/^[:,!?.]*(?: |$)/, '');
      const rest = before.length > after.length ? before : after;
      return /[^\s\d\p{L}:,!?.()']|[01]{3}|[xo.]{4}/iu.test(rest) && rest.trim().length > 3
        ? rest
        : [];
    })
    .join('\n');
}

/** How many lines above or below a grid may be column numbers or blank. */
const MAX_NUMBERING_LINES = 8;

const sortDigits = (text: string): string => [...text.replace(/[^1-9]/g, '')].sort().join('');

/**
 * Finds the puzzle's grid inside a larger block of symbols. Returns `undefined` unless everything
 * around the grid is clues or numbering.
 */
export function stripMargins(rows: SymbolGrid, puzzle: Puzzle): SymbolGrid | undefined {
  const [width, height] = [widthOf(puzzle), heightOf(puzzle)];
  const maxColumnBlocks = Math.max(...puzzle.columns.map(({ length }) => length));
  if (rows.length > height + maxColumnBlocks + MAX_NUMBERING_LINES) return undefined;
  const clues = puzzle.columns.map((clue) => formatClue(clue, puzzle.colours)).join('');
  const numberings = [0, 1].flatMap((first) => {
    const numbers = range(width).map((x) => x + first);
    return [numbers.join(''), numbers.map((n) => n % 10).join('')];
  });
  const headings = ['', clues].flatMap((clueDigits) =>
    ['', ...numberings].map((numbers) => sortDigits(clueDigits + numbers)),
  );

  for (let top = rows.length - height; top >= 0; top--) {
    const rest = rows
      .toSpliced(top, height)
      .map((row) => row.join('').replaceAll(' ', ''))
      .filter((row) => !/^abc/i.test(row));
    const isHeading =
      rest.every(
        (row) =>
          /^(?:\d[a-z]?)*$/i.test(row) && (row === '' || /[1-9]/.test(row) || clues.includes('0')),
      ) && headings.includes(sortDigits(rest.join('')));
    const grid = isHeading
      ? rows.slice(top, top + height).map((row, y) => stripRowMargins(row, y, puzzle))
      : [];
    if (grid.length > 0 && grid.every((row) => row !== undefined)) return grid;
  }
  return undefined;
}

/** The cells of row `y`, without the clue and the row's number or letter on either side. */
function stripRowMargins(
  row: readonly string[],
  y: number,
  puzzle: Puzzle,
): readonly string[] | undefined {
  const width = widthOf(puzzle);
  const clue =
    puzzle.rows[y].length > 0
      ? formatClue(puzzle.rows[y], puzzle.colours).replaceAll(' ', '')
      : '0?';
  const lineLabel = `(?:r?0?(?:${y + 1}|${y})|${String.fromCharCode(97 + (y % 26))})[.:]?`;
  const margin = new RegExp(`^(?:${lineLabel})?(?:[=:<]?-?${clue}:?)?(?:${lineLabel})?$`, 'i');
  const isMargin = (symbols: readonly string[]): boolean =>
    margin.test(symbols.join('').replaceAll(' ', ''));
  for (let left = row.length - width; left >= 0; left--) {
    if (isMargin(row.slice(0, left)) && isMargin(row.slice(left + width)))
      return row.slice(left, left + width);
  }
  return undefined;
}

/**
 * The grids that a pasted spreadsheet may hold: first with all its rows, and then without the empty
 * rows, which may only be spacing.
 */
export function parseSpreadsheetGrids(text: string, puzzle: Puzzle): SymbolGrid[] {
  const table = parseDelimitedTable(text) ?? [];
  if (!table.some((cells) => cells.includes(''))) return [];
  const nonBlankRows = table.filter((cells) => !areCellsEmpty(cells));
  const hasEnoughRows = nonBlankRows.length >= heightOf(puzzle);
  return [table, ...(hasEnoughRows ? [nonBlankRows] : [])].map((candidate) =>
    padRows(candidate, puzzle),
  );
}

/**
 * Makes a table rectangular by restoring the cells that were trimmed from it. Each empty cell
 * becomes a space.
 */
function padRows(table: TextTable, puzzle: Puzzle): SymbolGrid {
  const maxWidth = Math.max(widthOf(puzzle), ...table.map(({ length }) => length));
  const areMiddleRowsFull =
    table.length > 2 && table.slice(1, -1).every(({ length }) => length === maxWidth);
  const missing = Array<string[]>(Math.max(0, heightOf(puzzle) - table.length)).fill([]);
  const areMissingRowsEmpty = puzzle.rows.slice(table.length).every((clue) => clue.length === 0);
  const rows = [...table, ...(areMissingRowsEmpty ? missing : [])].map((cells, y) => {
    const padding = Array<string>(maxWidth - cells.length).fill('');
    return (y === 0 && areMiddleRowsFull ? [...padding, ...cells] : [...cells, ...padding]).map(
      (cell) => cell || ' ',
    );
  });
  // A line that ends in its delimiter has one cell too many.
  const hasExtraCell =
    maxWidth > widthOf(puzzle) &&
    puzzle.columns[widthOf(puzzle) - 1].length > 0 &&
    rows.every((row) => row.at(-1) === ' ');
  return hasExtraCell ? rows.map((row) => row.slice(0, -1)) : rows;
}
