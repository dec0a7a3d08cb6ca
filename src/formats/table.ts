import { LIMITS } from '../puzzle/limits.ts';
import type { Axis } from '../puzzle/line.ts';

/** Cells of a spreadsheet: pasted, saved as CSV, or drawn as a Markdown table. */
type Table = readonly (readonly string[])[];

/** Room for the largest grid, its clues and a heading. */
const MOST_CELLS = 2 * LIMITS.side + 20;

function tableOf(text: string): Table | undefined {
  const lines = text.split('\n');
  lines.length = lines.findLastIndex((line) => line.trim() !== '') + 1;
  const unquoted = text.replace(/"[^"\n]*"/g, '');
  const delimiter = ['\t', '|', ';', ','].find((mark) => unquoted.includes(mark));
  if (!delimiter || lines.length > MOST_CELLS) return undefined;
  const cell = new RegExp(`(?<=^|[${delimiter}])(?: ?"[^"]{0,999}"|[^${delimiter}]*)`, 'g');
  const table = lines.map((line) =>
    Array.from(line.matchAll(cell), ([content]) => content.replaceAll('"', '').trim()),
  );
  return table.every((cells) => cells.length <= MOST_CELLS) ? table : undefined;
}

function columnsOf(table: Table): string[][] {
  const width = Math.max(...table.map((cells) => cells.length));
  return Array.from({ length: width }, (_, x) => table.map((cells) => cells.at(x) ?? ''));
}

const isBlank = (cells: readonly string[]): boolean => cells.every((cell) => cell === '');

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

/** Both sides, a clue to a line, where a table's arrangement tells them apart. */
export function sidesInTable(text: string): Record<Axis, string> | undefined {
  const table = tableOf(text);
  const clues = table && (underHeadings(table) ?? aroundTheGrid(table));
  const written = (lines: readonly string[]): string => lines.map((clue) => `(${clue})`).join('');
  return clues && { row: written(clues.row), column: written(clues.column) };
}

/** Two lists side by side, under the headings "rows" and "columns". */
function underHeadings(table: Table): Record<Axis, string[]> | undefined {
  const find = (cells: readonly string[], name: RegExp): number =>
    cells.findIndex((cell) => name.test(cell));
  const [rowHeading, columnHeading] = [/^rows?([ _]?clues?)?$/i, /^col(umn)?s?([ _]?clues?)?$/i];
  const top = table.findIndex(
    (cells) => find(cells, rowHeading) >= 0 && find(cells, columnHeading) >= 0,
  );
  if (top < 0 || table[top].some((cell) => /\d/.test(cell))) return undefined;
  const spellsEmpty = table.some((cells) => cells.includes('0'));
  const body = table.slice(top + 1).filter((cells) => !(spellsEmpty && isBlank(cells)));
  const under = (heading: RegExp): string[] => {
    const cells = body.map((line) => line.at(find(table[top], heading)) ?? '');
    return cells.slice(0, cells.findLastIndex(Boolean) + 1);
  };
  return { row: under(rowHeading), column: under(columnHeading) };
}

/**
 * The puzzle as it is printed: an empty corner, columns' clues above, and rows' clues to the left.
 */
function aroundTheGrid(whole: Table): Record<Axis, string[]> | undefined {
  const firstClue = (cells: readonly string[]): number =>
    cells.findIndex((cell) => /^\d+[a-z]?\b/i.test(cell));
  const table = whole.slice(
    Math.max(
      0,
      whole.findIndex((cells) => firstClue(cells) > 0),
    ),
  );
  if (whole.slice(0, whole.length - table.length).some((cells) => firstClue(cells) >= 0)) {
    return undefined;
  }

  // The first row of the grid is the first whose numbers all lie left of every number above it.
  let left = Infinity;
  const top = table.findIndex((cells, y) => {
    const last = cells.findLastIndex((cell) => /\d/.test(cell));
    if (y > 0 && last < left) return true;
    left = Math.min(left, firstClue(cells));
    return false;
  });
  const body = table.slice(top);
  if (
    top < 1 ||
    left < 1 ||
    body.some((cells) => cells.slice(left).some((cell) => /[2-9]/.test(cell)))
  )
    return undefined;
  if (table.some((cells) => cells.some((cell) => /\p{L}{3}/u.test(cell)))) return undefined;

  const edge = Math.min(left, Math.max(...body.map((cells) => cells.findLastIndex(Boolean))) + 1);
  return {
    row: body.map((cells) => cells.slice(0, edge).join(' ')),
    column: columnsOf(table.slice(0, top))
      .slice(edge)
      .map((cells) => cells.join(' ')),
  };
}
