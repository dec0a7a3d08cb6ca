import { asValue, type Token } from './tokens.ts';

/** One way to cut a side's tokens into lines. */
export interface Split {
  readonly lines: readonly (readonly Token[])[];
  /** The separator between lines; none where brackets or numbering leave no doubt. */
  readonly mark?: string;
  /** How unusual it would be to mean this: 0 for the ordinary way. */
  readonly cost: number;
  /** Some of its empty lines were only blank lines in the text. */
  readonly hasBlankLines?: boolean;
}

const UNUSUAL = 2;
export const SECOND_THOUGHT = 0.5;

/** How firmly each separator parts things. The firmest one in a text usually parts its lines. */
const FIRMNESS: ReadonlyMap<string, number> = new Map([
  ['\n', 9],
  [';', 7],
  ['|', 7],
  ['\t', 6],
  ['/', 5],
  ['\\', 5],
  [', ', 4],
  ['. ', 4],
  [' - ', 4],
  ['  ', 3.5],
  [',', 3],
  [' ', 3],
  ['.', 2],
  ['-', 2],
  [':', 2],
  ['+', 2],
  ['&', 2],
]);

/** The values, each with the gap before it. A dash between two numbers is a separator. */
export function separated(tokens: readonly Token[]): Token[] {
  const values: Token[] = [];
  let carried = '';
  for (const [i, token] of tokens.entries()) {
    const next = tokens.at(i + 1);
    const isDash =
      token.text === '-' &&
      values.length > 0 &&
      token.gap === ' ' &&
      next?.gap === ' ' &&
      next.kind === 'block';
    if (isDash || token.kind === 'open' || token.kind === 'close') {
      carried += isDash ? ' -' : token.gap;
      continue;
    }
    const gap = carried + token.gap;
    values.push(token.kind === 'index' ? asValue({ ...token, gap }) : { ...token, gap });
    carried = '';
  }
  return values;
}

/** The separators that stand between the values, each with its firmness in this text. */
export function marksIn(values: readonly Token[]): Map<string, number> {
  const gaps = [...new Set(values.slice(1, -1).map((token) => token.gap))];
  const marks = new Map([...FIRMNESS].filter(([mark]) => gaps.some((gap) => breaksIn(gap, mark))));
  for (const mark of [',', '.']) {
    // A space after some commas and not others is carelessness, unless it is all there is to go by.
    const spaced = marks.get(`${mark} `);
    if (spaced === undefined || (gaps.includes(mark) && !marks.has(' '))) continue;
    marks.set(mark, spaced).delete(`${mark} `);
  }
  const space = marks.get(' ');
  // "1 2;" is how one line is written.
  if (space && marks.size === 1 && values.at(-1)?.gap.includes(';')) {
    marks.set(';', FIRMNESS.get(';') ?? 0);
  }
  // "1/2 3/4" may as well be two lines as three.
  if (space && marks.has('/') && !gaps.some((gap) => / \/|\/ /.test(gap))) marks.set('/', space);
  return marks;
}

/** The ways to cut the values into lines at `mark`. A line break always ends a line. */
export function splitAt(
  values: readonly Token[],
  marks: ReadonlyMap<string, number>,
  mark: string,
): Split[] {
  // A separator that the text does not use makes it one line, as the other side's style may imply.
  const firmness = marks.get(mark) ?? (mark === ',' ? FIRMNESS.get(', ') : FIRMNESS.get(mark)) ?? 0;
  const cost = [...marks.values()].some((other) => other > firmness) ? UNUSUAL : 0;

  const lines: Token[][] = [[]];
  const blanks: number[] = [];
  for (const [i, token] of values.entries()) {
    const newlines = breaksIn(token.gap, '\n');
    const breaks = mark === '\n' ? 0 : breaksIn(token.gap, mark);
    let ended = Math.max(newlines, breaks);
    if (token.kind === 'end') ended = Math.max(0, breaks - 1);
    else if (i === 0) ended = mark === '|' || mark.trim() === '' ? 0 : breaks;
    for (let n = 0; n < ended && lines.length <= MOST_LINES; n++) {
      if (n > 0 && n < newlines) blanks.push(lines.length - 1);
      lines.push([]);
    }
    if (token.kind !== 'end') lines[lines.length - 1].push(token);
  }

  const splits: Split[] = [{ lines, mark, cost, hasBlankLines: blanks.length > 0 }];
  const unspaced = lines.filter((_, i) => !blanks.includes(i));
  const isSpacing = (every: number): boolean =>
    blanks.length === Math.floor((unspaced.length - 1) / every) &&
    blanks.every((line, n) => line === (n + 1) * every + n);
  // Someone who writes 0 for an empty line means nothing by a blank one.
  const spellsEmpty = lines.some(
    (line) => line.length === 1 && (line[0].text === '0' || line[0].kind === 'empty'),
  );
  if (blanks.length > 0 && (spellsEmpty || (blanks.length > 1 && isSpacing(1)))) {
    return [{ lines: unspaced, mark, cost }];
  }
  if (blanks.length > 0 && isSpacing(5)) splits.push({ lines: unspaced, mark, cost });
  if (mark === '\n' && isCounted(lines)) {
    splits.push({ lines: lines.map((line) => line.slice(1)), mark, cost: cost + SECOND_THOUGHT });
  }
  return splits;
}

/** Enough to tell that a list is over the limit, even when it is double-spaced. */
const MOST_LINES = 600;

/** The lines begin 1, 2, 3 and go on, as in a table whose first column numbers them. */
function isCounted(lines: readonly (readonly Token[])[]): boolean {
  return (
    lines.length > 2 &&
    lines.every((line, i) => line.at(0)?.text === `${i + 1}`) &&
    2 * lines.filter((line) => line.length > 1).length > lines.length
  );
}

/** How many lines a gap ends, if `mark` is what ends a line. */
function breaksIn(gap: string, mark: string): number {
  // A dash among spaces that part lines is an empty line of its own.
  if (mark === ' ') return gap === ' - ' ? 2 : Number(/^ +$/.test(gap));
  if (mark === '  ') return Number(/^ {2,}$/.test(gap));
  if (mark === ', ' || mark === '. ') return gap.includes(' ') ? breaksIn(gap, mark[0]) : 0;
  return gap.split(mark).length - 1;
}
