import type { Puzzle } from '../../puzzle/puzzle.ts';
import { heightOf, widthOf } from '../../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../../util/result.ts';
import { pluralise } from '../../util/text.ts';
import { cleanText } from '../decode.ts';
import { isRule } from '../table.ts';
import { unescaped, withoutFences } from '../typed/normalise.ts';
import type { Drawing } from './drawing.ts';
import { spreadsheetRows, withoutMargins, withoutTalk } from './surroundings.ts';

interface Size {
  readonly width: number;
  readonly height: number;
}

/** A custom emoji, a shortcode, or one character. */
const SYMBOL = /<a?:\w{1,32}:\d{1,20}>|:[a-z][\w]{0,40}:|[^\s/|,;[\](){}"'\u2500-\u257f]/giu;

const ROW_ENDS = [/\//, /;/, /\]|\)/, /\|/, /,/, / {2,}/, /\s/];

const symbolsIn = (text: string): string[] => text.match(SYMBOL) ?? [];

const hasSize = (rows: Drawing, { width, height }: Size): boolean =>
  rows.length === height && rows.every((row) => row.length === width);

const isRectangle = (rows: Drawing): boolean =>
  rows.length > 0 && rows.every((row) => row.length === rows[0].length);

/** The largest grid is shorter than this, with a frame around every cell. */
const MOST_SEARCHED = 600_000;

/** The rows of a drawing. One of a puzzle has that puzzle's size, if it can be read so at all. */
export function parseDrawing(raw: string, puzzle?: Puzzle): Result<Drawing> {
  const text = unescaped(withoutFences(cleanText(raw)))
    .replace(/\p{Variation_Selector}|\p{Cf}|\u20e3|`/gu, '')
    .replace(/[\uff01-\uff5e\u00a0\u3000]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^> /gm, '');
  const size = puzzle && { width: widthOf(puzzle), height: heightOf(puzzle) };
  const whole = drawingIn(text, size);
  if (whole.ok || !puzzle || text.length > MOST_SEARCHED) return whole;

  const quiet = withoutTalk(text, puzzle);
  const lines = quiet.split('\n');
  // A row of dashes may be a rule or a row of blanks.
  const unframed = [
    lines.filter((line) => !isRule(line)),
    lines.filter((line) => !(isRule(line) && /[^\s|-]/.test(line))),
  ];
  const found = [
    ...spreadsheetRows(quiet.replace(/(?<=\d)\.0\b/g, ''), puzzle),
    ...unframed.flatMap((own) =>
      [own, own.map(undoubled)].map((form) => form.map(symbolsIn).filter((row) => row.length > 0)),
    ),
  ]
    .map((rows) => withoutMargins(rows, puzzle))
    .find(Boolean);
  return found ? ok(found) : drawingIn(quiet, size);
}

/** Terminals draw a square cell with two characters. */
const undoubled = (line: string): string => line.replace(/(\S)\1/gu, '$1');

function drawingIn(written: string, size?: Size): Result<Drawing> {
  const text = written.replaceAll('||', '');
  const lines = text.split('\n').filter((line) => symbolsIn(line).length > 0);
  if (lines.length === 0) {
    return fail('There is no grid in that. Draw each row with # for filled and . for blank.');
  }

  const cut = (parts: string[]): Drawing => parts.map(symbolsIn).filter((row) => row.length > 0);
  const byLine = cut(lines);
  const shapes = lines.length > 1 ? [byLine] : ROW_ENDS.map((end) => cut(lines[0].split(end)));
  // Spaces between single symbols part cells, not rows.
  const apparent =
    shapes.find((rows) => rows.length > 1 && rows.some((row) => row.length > 1)) ?? byLine;
  if (!size) return isRectangle(apparent) ? ok(apparent) : ragged(apparent, apparent[0].length);

  const readings = [
    ...shapes,
    byLine,
    cut(lines.map(undoubled)),
    withSpacesBlank(text, size),
    ...(apparent.length === 1 ? [wrapped(apparent[0], size.width)] : []),
  ];
  const drawing = readings.find((rows) => hasSize(rows, size));
  if (drawing) return ok(drawing);

  const wanted = `the puzzle is ${size.width}×${size.height}`;
  if (apparent.length === 1) {
    return fail(
      `The answer has ${pluralise(apparent[0].length, 'cell')} on one line, but ${wanted}, which is ${size.width * size.height}.`,
    );
  }
  if (isRectangle(apparent)) {
    return fail(`The answer is ${apparent[0].length}×${apparent.length}, but ${wanted}.`);
  }
  return ragged(
    apparent,
    size.width,
    `: ${wanted}, and the answer has ${pluralise(apparent.length, 'row')}`,
  );
}

function ragged(rows: Drawing, width: number, context = ''): Result<Drawing> {
  const y = rows.findIndex((row) => row.length !== width);
  return fail(
    `Row ${y + 1} has ${pluralise(rows[y].length, 'cell')} and should have ${width}${context}.`,
  );
}

function wrapped(symbols: readonly string[], width: number): Drawing {
  return Array.from({ length: Math.ceil(symbols.length / width) }, (_, y) =>
    symbols.slice(y * width, (y + 1) * width),
  );
}

/**
 * A drawing in one ink may leave its blanks as spaces, and those that end a row may have been lost.
 */
function withSpacesBlank(text: string, { width, height }: Size): Drawing {
  const lines = text.split('\n').map((line) => [...line.trimEnd()]);
  const isOneInk = new Set(symbolsIn(text).filter((symbol) => symbol !== '?')).size === 1;
  if (!isOneInk || /[\t,;]/.test(text) || !lines.some((line) => line.includes(' '))) return [];
  while (lines.length > height && lines.at(-1)?.length === 0) lines.pop();
  while (lines.length > height && lines[0].length === 0) lines.shift();
  return lines.map((line) => [
    ...line,
    ...Array<string>(Math.max(0, width - line.length)).fill(' '),
  ]);
}
