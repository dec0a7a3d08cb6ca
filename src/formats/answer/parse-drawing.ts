import type { Puzzle } from '../../puzzle/puzzle.ts';
import { heightOf, widthOf } from '../../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../../util/result.ts';
import { pluralise } from '../../util/text.ts';
import { cleanText } from '../decode-text.ts';
import { isHorizontalRule } from '../table.ts';
import { stripCodeFences, unescapeWhitespace } from '../typed/normalise.ts';
import { parseSpreadsheetGrids, stripMargins, stripProse } from './surroundings.ts';
import type { SymbolGrid } from './symbols.ts';

/** Splits the text of a drawn grid into rows of symbols, without deciding what they mean. */

interface GridSize {
  readonly width: number;
  readonly height: number;
}

/** A custom emoji, a shortcode, or one character. */
const SYMBOL = /<a?:\w{1,32}:\d{1,20}>|:[a-z][\w]{0,40}:|[^\s/|,;[\](){}"'\u2500-\u257f]/giu;

const ROW_SEPARATORS = [/\//, /;/, /\]|\)/, /\|/, /,/, / {2,}/, /\s/];

const findSymbols = (text: string): string[] => text.match(SYMBOL) ?? [];

const hasSize = (rows: SymbolGrid, { width, height }: GridSize): boolean =>
  rows.length === height && rows.every((row) => row.length === width);

const isRectangle = (rows: SymbolGrid): boolean =>
  rows.length > 0 && rows.every((row) => row.length === rows[0].length);

/**
 * Longer texts are not searched for a grid. The largest grid is shorter than this, even with a
 * frame around every cell.
 */
const MAX_SEARCH_LENGTH = 600_000;

/**
 * Splits a drawing into rows of symbols. If a puzzle is passed, the result has the puzzle's size,
 * or is a failure if no interpretation has that size.
 */
export function parseDrawing(raw: string, puzzle?: Puzzle): Result<SymbolGrid> {
  const text = unescapeWhitespace(stripCodeFences(cleanText(raw)))
    .replace(/\p{Variation_Selector}|\p{Cf}|\u20e3|`/gu, '')
    .replace(/[\uff01-\uff5e\u00a0\u3000]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^> /gm, '');
  const size = puzzle && { width: widthOf(puzzle), height: heightOf(puzzle) };
  const direct = splitIntoRows(text, size);
  if (direct.ok || !puzzle || text.length > MAX_SEARCH_LENGTH) return direct;

  const withoutProse = stripProse(text, puzzle);
  const lines = withoutProse.split('\n');
  // A row of dashes may be a horizontal rule or a row of blank cells, so both are tried.
  const unframed = [
    lines.filter((line) => !isHorizontalRule(line)),
    lines.filter((line) => !(isHorizontalRule(line) && /[^\s|-]/.test(line))),
  ];
  const found = [
    ...parseSpreadsheetGrids(withoutProse.replace(/(?<=\d)\.0\b/g, ''), puzzle),
    ...unframed.flatMap((variant) =>
      [variant, variant.map(collapseDoubledSymbols)].map((form) =>
        form.map(findSymbols).filter((row) => row.length > 0),
      ),
    ),
  ]
    .map((rows) => stripMargins(rows, puzzle))
    .find(Boolean);
  return found ? ok(found) : splitIntoRows(withoutProse, size);
}

/** Terminals draw a square cell with two characters. */
const collapseDoubledSymbols = (line: string): string => line.replace(/(\S)\1/gu, '$1');

function splitIntoRows(source: string, size?: GridSize): Result<SymbolGrid> {
  const text = source.replaceAll('||', '');
  const lines = text.split('\n').filter((line) => findSymbols(line).length > 0);
  if (lines.length === 0) {
    return fail('There is no grid in that. Draw each row with # for filled and . for blank.');
  }

  const toRows = (parts: string[]): SymbolGrid =>
    parts.map(findSymbols).filter((row) => row.length > 0);
  const byLine = toRows(lines);
  const shapes =
    lines.length > 1
      ? [byLine]
      : ROW_SEPARATORS.map((separator) => toRows(lines[0].split(separator)));
  // Spaces between single symbols separate cells, not rows.
  const apparent =
    shapes.find((rows) => rows.length > 1 && rows.some((row) => row.length > 1)) ?? byLine;
  if (!size)
    return isRectangle(apparent) ? ok(apparent) : raggedRowError(apparent, apparent[0].length);

  const candidates = [
    ...shapes,
    byLine,
    toRows(lines.map(collapseDoubledSymbols)),
    parseSpacesAsBlanks(text, size),
    ...(apparent.length === 1 ? [wrapRows(apparent[0], size.width)] : []),
  ];
  const drawing = candidates.find((rows) => hasSize(rows, size));
  if (drawing) return ok(drawing);

  const expectedSize = `the puzzle is ${size.width}×${size.height}`;
  if (apparent.length === 1) {
    return fail(
      `The answer has ${pluralise(apparent[0].length, 'cell')} on one line, but ${expectedSize}, which is ${size.width * size.height}.`,
    );
  }
  if (isRectangle(apparent)) {
    return fail(`The answer is ${apparent[0].length}×${apparent.length}, but ${expectedSize}.`);
  }
  return raggedRowError(
    apparent,
    size.width,
    `: ${expectedSize}, and the answer has ${pluralise(apparent.length, 'row')}`,
  );
}

function raggedRowError(rows: SymbolGrid, width: number, context = ''): Result<SymbolGrid> {
  const y = rows.findIndex((row) => row.length !== width);
  return fail(
    `Row ${y + 1} has ${pluralise(rows[y].length, 'cell')} and should have ${width}${context}.`,
  );
}

function wrapRows(symbols: readonly string[], width: number): SymbolGrid {
  return Array.from({ length: Math.ceil(symbols.length / width) }, (_, y) =>
    symbols.slice(y * width, (y + 1) * width),
  );
}

/**
 * Parses a drawing that has one symbol for filled cells and spaces for blanks. Trailing spaces may
 * have been lost, so short rows are padded.
 */
function parseSpacesAsBlanks(text: string, { width, height }: GridSize): SymbolGrid {
  const lines = text.split('\n').map((line) => [...line.trimEnd()]);
  const hasOneSymbol = new Set(findSymbols(text).filter((symbol) => symbol !== '?')).size === 1;
  if (!hasOneSymbol || /[\t,;]/.test(text) || !lines.some((line) => line.includes(' '))) return [];
  while (lines.length > height && lines.at(-1)?.length === 0) lines.pop();
  while (lines.length > height && lines[0].length === 0) lines.shift();
  return lines.map((line) => [
    ...line,
    ...Array<string>(Math.max(0, width - line.length)).fill(' '),
  ]);
}
