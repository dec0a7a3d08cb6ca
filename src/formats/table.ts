import { LIMITS } from '../puzzle/limits.ts';
import type { Axis } from '../puzzle/line.ts';
import { AXES } from '../puzzle/line.ts';
import { range } from '../util/numbers.ts';
import { labelIn } from './labels.ts';

/** Cells of a spreadsheet: pasted, saved as CSV, or drawn as a Markdown table. */
export type Table = readonly (readonly string[])[];

/** Room for the largest grid, its clues and a heading. */
const MOST_CELLS = 2 * LIMITS.side + 20;

export function tableOf(text: string): Table | undefined {
  const lines = text.split('\n');
  lines.length = lines.findLastIndex((line) => line.trim() !== '') + 1;
  const unquoted = text.replace(/"[^"\n]*"/g, '');
  const delimiter = ['\t', '|', ';', ','].find((mark) => unquoted.includes(mark));
  if (!delimiter || lines.length > MOST_CELLS) return undefined;
  const cell = new RegExp(`(?<=^|[${delimiter}])(?: ?"[^"]{0,999}"|[^${delimiter}]*)`, 'g');
  const table = lines
    .filter((line) => !isRule(line))
    .map((line) =>
      Array.from(line.matchAll(cell), ([content]) => content.replaceAll('"', '').trim()),
    );
  const isFramed = delimiter === '|' && lines.every((line) => /^\s*(?:[|+].*[|+])?\s*$/.test(line));
  if (table.some((cells) => cells.length > MOST_CELLS)) return undefined;
  return isFramed ? table.map((cells) => cells.slice(1, -1)) : table;
}

export function columnsOf(table: Table): string[][] {
  const width = Math.max(...table.map((cells) => cells.length));
  return Array.from({ length: width }, (_, x) => table.map((cells) => cells.at(x) ?? ''));
}

export const isBlank = (cells: readonly string[]): boolean => cells.every((cell) => cell === '');

/** The table's columns, if the text is a table in which clues could stand upright. */
export function uprightClues(text: string): string[][] | undefined {
  const table = tableOf(text)?.filter((cells) => !isBlank(cells));
  if (!table || table.length < 2) return undefined;
  // Only tabs are sure to come from a table. Other separators must show its even shape.
  if (!text.includes('\t') && table.some((cells) => cells.length !== table[0].length)) {
    return undefined;
  }
  const columns = columnsOf(table);
  return columns.slice(0, columns.findLastIndex((cells) => !isBlank(cells)) + 1);
}

/** Clues in brackets, which leave no doubt of where each ends. */
export const bracketed = (clues: readonly string[]): string =>
  `[${clues.map((clue) => `(${clue})`).join('')}]`;

/** Two lists side by side, under headings such as "rows" and "columns". */
export function sidesUnderHeadings(text: string): Record<Axis, string> | undefined {
  const table = tableOf(text) ?? [];
  const placeOf = (cells: readonly string[], axis: Axis): number =>
    cells.findIndex((cell) => /^[\p{L}\p{M} _]{1,20}$/u.test(cell) && labelIn(cell)?.axis === axis);
  const top = table.findIndex((cells) => AXES.every((axis) => placeOf(cells, axis) >= 0));
  if (top < 0 || table[top].some((cell) => /\d/.test(cell))) return undefined;

  const spellsEmpty = table.some((cells) => cells.includes('0'));
  const body = table.slice(top + 1).filter((cells) => !(spellsEmpty && isBlank(cells)));
  while (body.at(-1)?.every((cell) => /\p{L}{2} \p{L}|^\D*$/u.test(cell))) body.pop();
  const [row, column] = AXES.map((axis) => {
    const cells = body.map((line) => line.at(placeOf(table[top], axis)) ?? '');
    return cells.slice(0, cells.findLastIndex(Boolean) + 1);
  });
  // "Here are the rows, and columns" over two labelled lists is no table.
  if (column.length === 0 || [...row, ...column].some((cell) => labelIn(cell) && cell.length > 2))
    return undefined;
  return { row: bracketed(row), column: bracketed(column) };
}

const FRAME = /[|+\u2500-\u257f]/g;

/** A table that is lined up with spaces: its columns are parted by those that no line crosses. */
export function alignedTable(text: string): Table | undefined {
  const lines = text
    .split('\n')
    .filter((line) => !isRule(line))
    .map((line) => [...line.replace(FRAME, ' ').trimEnd()]);
  const width = Math.max(...lines.slice(0, MOST_CELLS).map(({ length }) => length));
  if (lines.length > MOST_CELLS || width > 4 * MOST_CELLS) return undefined;
  const isUsed = (x: number): boolean => lines.some((line) => (line[x] ?? ' ') !== ' ');
  // Cells drawn with nothing between them have a digit each above them.
  const isCell = (x: number): boolean =>
    lines.some((line) => /^[^\s\d\p{L}]{2}$/u.test(line[x - 1] + line[x]));
  const starts = range(width).filter((x) => isUsed(x) && (x === 0 || !isUsed(x - 1) || isCell(x)));
  return lines.map((line) =>
    starts.map((from, i) =>
      line
        .slice(from, starts[i + 1])
        .join('')
        .trim(),
    ),
  );
}

/** A line of a frame. Dashes with spaces between them are cells. */
export const isRule = (line: string): boolean =>
  /^[\s|+=:\u2500-\u257f-]*$/.test(line) && /[-=\u2500\u2501\u2550]{2}|-[+:]|[+:]-/.test(line);
