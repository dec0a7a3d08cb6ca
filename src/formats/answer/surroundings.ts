import type { Puzzle } from '../../puzzle/puzzle.ts';
import { clueText, heightOf, widthOf } from '../../puzzle/puzzle.ts';
import { range } from '../../util/numbers.ts';
import type { Table } from '../table.ts';
import { isBlank, tableOf } from '../table.ts';
import type { Drawing } from './drawing.ts';

/** Finds a grid among what people paste with it: talk, a frame, its clues and its lines' numbers. */

const WORD = /(?<![:\w])\p{L}{2,}(?![\w]*:\w)/gu;
/** A row may be drawn in letters, but not in this many different ones. */
const FEWEST_IN_TALK = 3;

/** The text without its sentences. A grid that shares a line with one stays. */
export function withoutTalk(text: string, { colours }: Puzzle): string {
  const inks = new Set([...colours.map(({ letter }) => letter.toLowerCase()), 'x', 'o']);
  const strange = (word: string): string[] =>
    [...word.toLowerCase()].filter((letter) => !inks.has(letter));
  const lines = text.split('\n');
  return lines
    .flatMap((line) => {
      const words = [...line.matchAll(WORD)].filter(([word]) => strange(word).length > 0);
      const isRowLabel = words.length === 1 && /^row$/i.test(words[0][0]);
      if (isRowLabel) return line.replace(/row/i, '');
      if (new Set(words.flatMap(([word]) => strange(word))).size < FEWEST_IN_TALK) return line;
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

/** Lines above or below a grid that may hold its columns' numbers, or nothing. */
const MOST_NUMBERING = 8;

const digitsOf = (text: string): string => [...text.replace(/[^1-9]/g, '')].sort().join('');

/** The grid in rows that may have more to them, provided that all the rest is clues or numbering. */
export function withoutMargins(rows: Drawing, puzzle: Puzzle): Drawing | undefined {
  const [width, height] = [widthOf(puzzle), heightOf(puzzle)];
  const deepest = Math.max(...puzzle.columns.map(({ length }) => length));
  if (rows.length > height + deepest + MOST_NUMBERING) return undefined;
  const clues = puzzle.columns.map((clue) => clueText(clue, puzzle.colours)).join('');
  const numberings = [0, 1].flatMap((first) => {
    const numbers = range(width).map((x) => x + first);
    return [numbers.join(''), numbers.map((n) => n % 10).join('')];
  });
  const headings = ['', clues].flatMap((own) =>
    ['', ...numberings].map((numbers) => digitsOf(own + numbers)),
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
      ) && headings.includes(digitsOf(rest.join('')));
    const grid = isHeading
      ? rows.slice(top, top + height).map((row, y) => cellsIn(row, y, puzzle))
      : [];
    if (grid.length > 0 && grid.every((row) => row !== undefined)) return grid;
  }
  return undefined;
}

function cellsIn(row: readonly string[], y: number, puzzle: Puzzle): readonly string[] | undefined {
  const width = widthOf(puzzle);
  const clue =
    puzzle.rows[y].length > 0 ? clueText(puzzle.rows[y], puzzle.colours).replaceAll(' ', '') : '0?';
  const name = `(?:r?0?(?:${y + 1}|${y})|${String.fromCharCode(97 + (y % 26))})[.:]?`;
  const margin = new RegExp(`^(?:${name})?(?:[=:<]?-?${clue}:?)?(?:${name})?$`, 'i');
  const isMargin = (symbols: readonly string[]): boolean =>
    margin.test(symbols.join('').replaceAll(' ', ''));
  for (let left = row.length - width; left >= 0; left--) {
    if (isMargin(row.slice(0, left)) && isMargin(row.slice(left + width)))
      return row.slice(left, left + width);
  }
  return undefined;
}

/** A spreadsheet's rows: all of them, and then without the empty ones, which may only be spacing. */
export function spreadsheetRows(text: string, puzzle: Puzzle): Drawing[] {
  const table = tableOf(text) ?? [];
  if (!table.some((cells) => cells.includes(''))) return [];
  const unspaced = table.filter((cells) => !isBlank(cells));
  const isWhole = unspaced.length >= heightOf(puzzle);
  return [table, ...(isWhole ? [unspaced] : [])].map((own) => evenRows(own, puzzle));
}

/** With a space for each empty cell. Cells that were trimmed are put back. */
function evenRows(table: Table, puzzle: Puzzle): Drawing {
  const most = Math.max(widthOf(puzzle), ...table.map(({ length }) => length));
  const isEven = table.length > 2 && table.slice(1, -1).every(({ length }) => length === most);
  const missing = Array<string[]>(Math.max(0, heightOf(puzzle) - table.length)).fill([]);
  const hasRoom = puzzle.rows.slice(table.length).every((clue) => clue.length === 0);
  const rows = [...table, ...(hasRoom ? missing : [])].map((cells, y) => {
    const lost = Array<string>(most - cells.length).fill('');
    return (y === 0 && isEven ? [...lost, ...cells] : [...cells, ...lost]).map(
      (cell) => cell || ' ',
    );
  });
  // A line that ends in its delimiter has one cell too many.
  const hasSpare =
    most > widthOf(puzzle) &&
    puzzle.columns[widthOf(puzzle) - 1].length > 0 &&
    rows.every((row) => row.at(-1) === ' ');
  return hasSpare ? rows.map((row) => row.slice(0, -1)) : rows;
}
