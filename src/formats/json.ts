import { LIMITS } from '../puzzle/limits.ts';
import type { Axis } from '../puzzle/line.ts';
import { AXES } from '../puzzle/line.ts';
import type { Clue, Colour, Puzzle } from '../puzzle/puzzle.ts';
import type { Failure } from '../util/result.ts';
import { all, fail, ok, type Result } from '../util/result.ts';
import { quote } from '../util/text.ts';
import { parseBlock } from './clue-lines.ts';
import { lineError, PLAIN, tooManyLines, unreadable } from './draft.ts';
import { givenRows, giving } from './given.ts';
import { extentNamed, labelIn, namesGivenCells, namesSolution } from './labels.ts';
import { declaredColours, parseRgb } from './palette.ts';
import type { Reading } from './reading.ts';
import { likeliest } from './reading.ts';
import type { StatedSize } from './stated-size.ts';
import { bracketed } from './table.ts';
import { readLabelled } from './typed/readings.ts';
import { numbersIn } from './typed/runs.ts';

/**
 * `{ "rows": [[2, 1], ...], "columns": [...] }`, under these keys or others and at any depth. A
 * coloured block is a string, such as "3r".
 */

type Fields = readonly (readonly [key: string, value: unknown])[];

const ABOUT_FIELDS = ['title', 'author', 'copyright', 'license', 'source'] as const;
const MOST_DEPTH = 6;

const fieldsOf = (value: unknown): Fields =>
  typeof value === 'object' && value !== null ? Object.entries(value) : [];

const isCount = (value: unknown): boolean =>
  /^\d+$/.test(typeof value === 'object' ? '' : `${value}`);

const isClueList = (value: unknown): boolean =>
  typeof value === 'string'
    ? /\d/.test(value) && !isCount(value)
    : Array.isArray(value) &&
      !value.some((item) => fieldsOf(item).length > 0 && !Array.isArray(item));

/** The puzzles in a document. `outer` are the fields of the objects around this value. */
export function puzzlesIn(value: unknown, outer: Fields = [], depth = 0): Result<Reading>[] {
  const fields = fieldsOf(value);
  const isObject = !Array.isArray(value);
  const lists = fields.filter(
    ([key, field]) => isClueList(field) && !namesSolution(key) && !namesGivenCells(key),
  );
  const named = AXES.map((axis) => lists.filter(([key]) => labelIn(key)?.axis === axis));
  if (named.every(({ length }) => length === 1)) {
    return [readObject(named[0][0], named[1][0], [...fields, ...outer])];
  }
  if (depth === MOST_DEPTH) return [];
  const around = isObject ? [...fields, ...outer] : outer;
  const inner = fields.map(([, field]) => puzzlesIn(field, around, depth + 1));
  const found = inner.flat();
  if (isObject || found.length === 0) return found;
  // In a list of puzzles, one that is broken keeps its place.
  return inner.flatMap((readings, i) => (readings.length > 0 ? readings : lackIn(fields[i][1])));
}

/** What an object lacks to be a puzzle. */
export function lackIn(value: unknown): Failure {
  const has = (axis: Axis): boolean =>
    fieldsOf(value).some(([key, field]) => labelIn(key)?.axis === axis && isClueList(field));
  return fail(
    `The JSON needs "${has('row') ? 'column' : 'row'}s": a list of clues, such as [[2, 1], [3]].`,
  );
}

function readObject(
  [name, rows]: Fields[number],
  [, columns]: Fields[number],
  fields: Fields,
): Result<Reading> {
  const field = (key: string): unknown => fields.find(([own]) => own.toLowerCase() === key)?.[1];
  const text = (key: string): string => {
    const value = field(key);
    return typeof value === 'string' ? value : '';
  };
  const inks = new Map<string, Partial<Colour>>();
  for (const [letter, value] of Array.isArray(field('colors')) ? [] : fieldsOf(field('colors'))) {
    const rgb = typeof value === 'string' ? parseRgb(value) : undefined;
    if (!rgb) return fail(`The colour ${quote(letter)} needs a value such as "#ff0000".`);
    inks.set(letter, { rgb });
  }
  const sides = all([writtenOut(rows, 'row'), writtenOut(columns, 'column')]);
  if (!sides.ok) return sides;
  const [row, column] = sides.value;
  const extras = {
    inks,
    background: parseRgb(text('background')),
    about: Object.fromEntries(ABOUT_FIELDS.map((key) => [key, text(key)])),
    sizes: sizesIn(fields),
  };
  const label = labelIn(name) ?? { axis: 'row', word: name, isDoubtful: false };
  return fields
    .filter(holdsGivenCells)
    .reduce(withField, likeliest(readLabelled({ row, column }, label, extras)));
}

/** Under a key such as "start" or "content", a text is something else, and so is a list of zeros. */
function holdsGivenCells([key, value]: Fields[number]): boolean {
  if (!namesGivenCells(key) || /colou?r/i.test(key)) return false;
  if (typeof value === 'string') return isGivenKey(key) && value !== '';
  const isList = Array.isArray(value) || (isGivenKey(key) && fieldsOf(value).length > 0);
  if (!isList) return false;
  const text = JSON.stringify(value);
  // Beside a null, a zero is a cross.
  const hasCross = isGivenKey(key) && text.includes('null') && /\b0\b|false/.test(text);
  return hasCross || /[^\s[\],"0]/.test(text.replace(/null|false/g, ''));
}

const isGivenKey = (key: string): boolean => /^(?:given|pre)/i.test(key);

function withField(reading: Result<Reading>, [key, value]: Fields[number]): Result<Reading> {
  const isRows =
    Array.isArray(value) && value.some((row) => typeof row === 'string' && row.length > 1);
  const drawn =
    typeof value === 'string' ? value : isRows ? value.join('\n') : JSON.stringify(value);
  // In nonogram-solver's files, -1 is always a cross.
  const text = key === 'content' ? drawn.replaceAll('-1', 'x') : drawn;
  return giving(reading, text, isGivenKey(key) ? 'given' : 'marks');
}

function sizesIn(fields: Fields): StatedSize[] {
  return fields.flatMap(([key, value]): StatedSize | StatedSize[] => {
    const of = extentNamed(key);
    if (of === 'either' && fieldsOf(value).length > 0 && !Array.isArray(value))
      return sizesIn(fieldsOf(value));
    const isSize =
      of === 'either'
        ? /^\d+(?: ?[,x×] ?\d+)?$/.test(
            typeof value === 'object' && !Array.isArray(value) ? '' : `${value}`,
          )
        : isCount(value);
    return of && isSize ? { text: `${key}: ${value}`, of, numbers: numbersIn(`${value}`) } : [];
  });
}

/** A side as typed clues. */
function writtenOut(clues: unknown, axis: Axis): Result<string> {
  if (!Array.isArray(clues)) return ok(`${clues}`);
  if (clues.length > LIMITS.side) return tooManyLines(axis);
  const lines = all(
    clues.map((clue: unknown, index) => {
      const items: unknown[] = Array.isArray(clue) ? clue : [clue ?? 0];
      const words = items.map((item) => (item instanceof Object ? '[…]' : `${item}`));
      const isTyped = typeof clue === 'string' && !/[()[\]{}]/.test(clue);
      const odd = isTyped
        ? undefined
        : words.find((word) => !parseBlock(word.replace(/\.0+$/, '')));
      return odd === undefined
        ? ok(words.join(' ').replace(/\.0+\b/g, ''))
        : lineError(axis, index, unreadable(odd));
    }),
  );
  return lines.ok ? ok(bracketed(lines.value)) : lines;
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
      given: givenRows(puzzle),
    };
  });
  return JSON.stringify(objects.length === 1 ? objects[0] : objects);
}
