import type { Axis } from '../puzzle/line.ts';
import type { Clue, Colour, Puzzle } from '../puzzle/puzzle.ts';
import { all, fail, ok, type Result } from '../puzzle/result.ts';
import { quote } from '../puzzle/words.ts';
import { parseBlock, parseClueLines } from './clue-lines.ts';
import { buildPuzzle, type DraftClue, lineError, PLAIN, unreadable } from './draft.ts';
import { declaredColours, parseRgb } from './palette.ts';

/** `{ "rows": [[2, 1], ...], "columns": [...] }`. A coloured block is a string, such as "3r". */

type Fields = ReadonlyMap<string, unknown>;

const NAMES: Record<Axis, RegExp> = {
  row: /^(rows?|rs)_?(clues|hints)?$/,
  column: /^(col(umn)?s?|cs)_?(clues|hints)?$/,
};

const ABOUT_FIELDS = ['title', 'author', 'copyright', 'license', 'source'] as const;

/** The puzzles of a JSON value: one object, or a list of them. */
export function parseJson(value: unknown): Result<Puzzle>[] {
  const items = Array.isArray(value) && value.length > 0 ? value : [value];
  return items.map((item) => parseObject(fieldsOf(item)));
}

function fieldsOf(value: unknown): Fields {
  const entries = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return new Map(entries.map(([key, field]) => [key.toLowerCase(), field]));
}

function parseObject(fields: Fields): Result<Puzzle> {
  const rows = parseSide(fields, 'row');
  if (!rows.ok) return rows;
  const columns = parseSide(fields, 'column');
  if (!columns.ok) return columns;

  const inks = new Map<string, Partial<Colour>>();
  for (const [letter, value] of Object.entries(fields.get('colors') ?? {})) {
    const rgb = typeof value === 'string' ? parseRgb(value) : undefined;
    if (!rgb) return fail(`The colour ${quote(letter)} needs a value such as "#ff0000".`);
    inks.set(letter, { rgb });
  }
  const text = (key: string): string => {
    const value = fields.get(key);
    return typeof value === 'string' ? value : '';
  };
  return buildPuzzle({
    rows: rows.value,
    columns: columns.value,
    inks,
    background: parseRgb(text('background')),
    about: Object.fromEntries(ABOUT_FIELDS.map((key) => [key, text(key)])),
  });
}

function parseSide(fields: Fields, axis: Axis): Result<DraftClue[]> {
  const clues = [...fields].find(([key]) => NAMES[axis].test(key))?.[1];
  if (!Array.isArray(clues)) {
    return fail(`The JSON needs "${axis}s": a list of clues, such as [[2, 1], [3]].`);
  }
  if (clues.every((clue) => typeof clue === 'string')) return parseClueLines(clues, axis);
  return all(
    clues.map((clue: unknown, index) =>
      all(
        (Array.isArray(clue) ? clue : [clue ?? 0]).map((item: unknown) => {
          const word = item instanceof Object ? '[…]' : `${item}`;
          const block = parseBlock(word);
          return block ? ok(block) : lineError(axis, index, unreadable(word));
        }),
      ),
    ),
  );
}

export function makeJson(puzzles: readonly Puzzle[]): string {
  const objects = puzzles.map((puzzle) => {
    const colours = declaredColours(puzzle).map(({ letter, rgb }) => [letter, rgb]);
    const blocks = (clue: Clue): (string | number)[] =>
      clue.map(({ length, colour }) => {
        const { letter } = puzzle.colours[colour - 1];
        return letter === PLAIN ? length : `${length}${letter}`;
      });
    return {
      ...puzzle.about,
      background: puzzle.background,
      colors: colours.length > 0 ? Object.fromEntries(colours) : undefined,
      rows: puzzle.rows.map(blocks),
      columns: puzzle.columns.map(blocks),
    };
  });
  return JSON.stringify(objects.length === 1 ? objects[0] : objects);
}
