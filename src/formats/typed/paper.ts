import { AXES, type Axis } from '../../puzzle/line.ts';
import type { Result } from '../../util/result.ts';
import { giving } from '../given.ts';
import type { Reading } from '../reading.ts';
import { isSound, likeliest, noting } from '../reading.ts';
import type { Table } from '../table.ts';
import { alignedTable, bracketed, columnsOf, isBlank, tableOf } from '../table.ts';
import type { Extras } from './readings.ts';
import { readSides } from './readings.ts';

/** Clues laid out as they are printed: beside the grid and above it, with an empty corner. */

interface Sheet {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** What is in the grid's own cells. */
  readonly cells: Table;
}

const hasClue = (cell: string): boolean => /^\d+[a-z]?\b/i.test(cell);

export function readPaper(text: string, extras: Extras): Result<Reading>[] {
  const [delimited, aligned] = [tableOf(text), alignedTable(text)].map((table) =>
    (table ? sheetsIn(withoutIndexes(table)) : []).map(
      (sheet) => sheet && { sheet, reading: readSheet(sheet, extras) },
    ),
  );
  // Clues that do not add up are still plainly on paper if they are in cells, or around drawn ones.
  const plainly =
    delimited[0] ?? (aligned[0]?.sheet.cells.flat().some(Boolean) ? aligned[0] : undefined);
  const sound = [...delimited, ...aligned].find((found) => found && isSound(found.reading));
  return [(sound ?? plainly)?.reading ?? []].flat();
}

/** A data frame numbers its columns and its rows from 0. */
function withoutIndexes(whole: Table): Table {
  const table = whole.slice(
    Math.max(
      0,
      whole.findIndex((cells) => !isBlank(cells)),
    ),
  );
  const counts = (cells: readonly string[]): boolean =>
    cells.length > 3 && cells.every((cell, i) => cell === `${i}`);
  const body =
    table.length > 0 && [table[0], table[0].slice(1)].some(counts) ? table.slice(1) : table;
  return counts(body.map(([first]) => first)) ? body.map((cells) => cells.slice(1)) : body;
}

/** With the clues at the left and the top, then at the right, the bottom, or both. */
function sheetsIn(table: Table): (Sheet | undefined)[] {
  const even = table.length > 1 ? columnsOf(columnsOf(table)) : [];
  return [0, 1, 2, 3].map((turn) => {
    const acrossward = <T>(items: readonly T[]): readonly T[] =>
      turn & 1 ? items.toReversed() : items;
    const downward = <T>(items: readonly T[]): readonly T[] =>
      turn & 2 ? items.toReversed() : items;
    const turned = downward(even.map(acrossward));
    const corner = cornerOf(turned);
    if (!corner) return undefined;
    const body = turned.slice(corner.top);
    return {
      rows: downward(body.map((cells) => acrossward(cells.slice(0, corner.left)).join(' ').trim())),
      columns: acrossward(columnsOf(turned.slice(0, corner.top)).slice(corner.left)).map((cells) =>
        downward(cells).join(' ').trim(),
      ),
      cells: downward(body.map((cells) => acrossward(cells.slice(corner.left)))),
    };
  });
}

/**
 * The grid begins at the first line whose numbers all lie left of every number above it, or at the
 * lines with no number that come just before that one.
 */
function cornerOf(table: Table): { top: number; left: number } | undefined {
  let [top, first] = [0, Infinity];
  for (const [y, cells] of table.entries()) {
    const last = cells.findLastIndex(hasClue);
    if (last < 0) continue;
    if (first < Infinity && last < first) break;
    [top, first] = [y + 1, Math.min(first, cells.findIndex(hasClue))];
  }
  const body = table.slice(top);
  if (
    top < 1 ||
    body.length === 0 ||
    first < 1 ||
    body.some((cells) => cells.slice(first).some((cell) => /[2-9]/.test(cell)))
  ) {
    return undefined;
  }
  const left = Math.max(...body.map((cells) => cells.slice(0, first).findLastIndex(hasClue))) + 1;
  return left > 0 ? { top, left } : undefined;
}

/**
 * A line with no clue and no cell drawn is margin if it is at the far end, or if both sides begin
 * with one. A stated size that counts such lines keeps them.
 */
function readSheet({ rows, columns, cells }: Sheet, extras: Extras): Result<Reading> {
  const isUsed = {
    row: rows.map((clue, y) => clue !== '' || !isBlank(cells[y])),
    column: columns.map((clue, x) => clue !== '' || cells.some((line) => line[x] !== '')),
  };
  const isSpaced = AXES.every((axis) => !isUsed[axis][0]);
  const inner = <T>(axis: Axis, lines: readonly T[]): readonly T[] =>
    lines.slice(isSpaced ? isUsed[axis].indexOf(true) : 0, isUsed[axis].lastIndexOf(true) + 1);
  const sheet = {
    rows: inner('row', rows),
    columns: inner('column', columns),
    cells: inner('row', cells).map((line) => inner('column', line)),
  };
  const trimmed = readExactly(sheet, extras);
  if (sheet.rows.length === rows.length && sheet.columns.length === columns.length) return trimmed;
  return likeliest([
    noting(
      trimmed,
      'I took the cells around the clues for a margin. Write 0 for an empty line at the edge.',
    ),
    readExactly({ rows, columns, cells }, extras),
  ]);
}

/** Marked cells are given. A symbol that is in every cell only draws the grid. */
function readExactly({ rows, columns, cells }: Sheet, extras: Extras): Result<Reading> {
  const reading = readSides({ row: bracketed(rows), column: bracketed(columns) }, extras);
  const drawing = cells.map((line) =>
    line.map((cell) => cell.replace(/^[[(] ?[\])]$|^_+$/, '') || ' '),
  );
  const marked = new Set(drawing.flat()).size > 1 ? giving(reading, drawing, 'marks') : reading;
  // Among clues that do not add up, what cannot be a mark is likelier a clue out of place.
  const result = marked.ok || isSound(reading) ? marked : reading;
  const isGap = rows.some((clue, y) => clue === '' && isBlank(cells[y]));
  return isGap ? noting(result, 'I took each blank line among the rows as an empty row.') : result;
}
