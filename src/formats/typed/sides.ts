import type { Axis } from '../../puzzle/line.ts';
import { fail, ok, type Result } from '../../puzzle/result.ts';

/** The two halves of one text. */
export interface Sides {
  readonly row: string;
  readonly column: string;
  readonly title?: string;
  readonly notes?: readonly string[];
}

const WORDS: Record<Axis, string> = {
  row: 'rows?|rs|zeilen?|reihen?|filas?|lignes?|linhas?|righe|строки|ряды|行',
  column: 'col(?:umn)?s?|cs|spalten?|columnas?|colonnes?|colunas?|столбцы|列',
};

/** These are labels only in a text that lacks better ones: a title may well say "top". */
const WEAK_WORDS: Record<Axis, string> = {
  row: 'r|across|horizontals?|left|side',
  column: 'c|down|verticals?|top',
};

const labelPattern = (row: string, column: string): RegExp =>
  new RegExp(
    String.raw`(?<![\p{L}\p{N}])["']?(?:` +
      // "R3", "Row 3:", "col #3)"
      String.raw`(?:(?<oneRow>r|row)|c|col|column)(?:(?<tight>\d{1,3})(?!\p{N})(?: ?[:=).]| -(?= \d))?| #?(?<loose>\d{1,3})(?: ?[:=)]|\. | -(?= \d)))` +
      // "Rows", "column clues (left to right):", "row_hints ="
      String.raw`|(?:(?<rows>${row})|${column})(?:[ _-]?(?:clues?|hints?|numbers))?(?![\p{L}\p{N}])["']?` +
      String.raw`(?: ?\([^()\n]{0,20}\p{L}{5}[^()\n]{0,20}\)| ?\(\d{1,3}\)(?= ?:))?(?: are)?(?: {0,4}(?::=|->|[:=]))?)`,
    'giu',
  );

const LABELS = [
  labelPattern(WORDS.row, WORDS.column),
  labelPattern(`${WORDS.row}|${WEAK_WORDS.row}`, `${WORDS.column}|${WEAK_WORDS.column}`),
];

/** A number that is neither part of a word nor of a size such as 10x10. */
const HAS_CLUE = /(?<![\p{L}\p{N}×#])\d{1,9}[a-wyz]?(?![\p{L}\p{N}×])|^\W{0,20}(?:-|\[\]|\(\))/imu;

const HOW_TO_LABEL = 'Label both halves, as in: rows: 1 1, 3 columns: 2, 1, 2';

export function sidesOf(text: string): Result<Sides> {
  const attempts = LABELS.map((labels) => labelledSides(text, labels));
  const labelled = attempts.find((sides) => sides.row && sides.column);
  if (labelled) return ok(labelled);

  const [{ row, column, before }] = attempts;
  if (row || column) {
    const [given, missing] = row ? ['row', 'column'] : ['column', 'row'];
    if (before === '' || /\p{L}{2}/u.test(before) || !HAS_CLUE.test(before)) {
      return fail(`I found the ${given} clues but no ${missing} clues. ${HOW_TO_LABEL}`);
    }
    return ok({ row: row || before, column: column || before });
  }
  return unlabelledSides(text);
}

/** A side given in a field of its own may still carry its labels. */
export function withoutLabels(text: string, axis: Axis): string {
  const sides = labelledSides(text, LABELS[0]);
  const isWhole =
    sides[axis] !== '' && !(sides.row && sides.column) && !HAS_CLUE.test(sides.before);
  return isWhole ? sides[axis] : text;
}

function labelledSides(text: string, labels: RegExp): Sides & { readonly before: string } {
  const parts: Record<Axis, string[]> = { row: [], column: [] };
  const found = [...text.matchAll(labels)];
  let start = text.length;
  for (const [i, match] of found.entries()) {
    const { oneRow, rows, tight, loose } = match.groups ?? {};
    const body = withoutProse(text.slice(match.index + match[0].length, found.at(i + 1)?.index));
    const index = tight ?? loose;
    if (index === undefined && !HAS_CLUE.test(body)) continue;
    start = Math.min(start, match.index);
    parts[oneRow || rows ? 'row' : 'column'].push(
      index === undefined ? body : `${index}: ${body.trim()}`,
    );
  }
  const join = (bodies: string[]): string =>
    bodies.length === 1 ? bodies[0] : bodies.map((body) => body.trim()).join('\n');
  const before = text.slice(0, start).trim();
  return { row: join(parts.row), column: join(parts.column), before, title: titleIn(before) };
}

/** Two lists, parted by a blank line, a rule, a line break or the end of a bracket. */
function unlabelledSides(text: string): Result<Sides> {
  const lines = withoutProse(text).trim().split('\n');
  const start = Math.max(
    0,
    lines.findIndex((line) => !/\p{L}{3}|\d ?[x×] ?\d/u.test(line)),
  );
  const body = lines.slice(start).join('\n').trim();
  const halves = [
    /\n[#=*_-]{2,80}\n|\n#\n/,
    /\n(?:[ \t,;]{0,300}\n){1,9}/,
    /\n/,
    /(?<=\]\])\s{0,9},?\s{0,9}(?=\[\[)/,
  ]
    .map((divider) => body.split(divider))
    .find((parts) => parts.length === 2 && parts.every((part) => HAS_CLUE.test(part)));
  if (!halves) {
    const problem = HAS_CLUE.test(body)
      ? 'I cannot tell the rows from the columns.'
      : 'I found no clues in that.';
    return fail(`${problem} ${HOW_TO_LABEL}`);
  }
  return ok({
    row: halves[0],
    column: halves[1],
    title: titleIn(lines.slice(0, start).join('\n')),
    notes: ['The lists had no labels, so I took the first as the rows.'],
  });
}

/** Drops the sentences, rules and courtesies that follow the last clue. */
function withoutProse(text: string): string {
  const lines = text.split('\n');
  const isProse = (line: string): boolean =>
    /^[\s#=*_]*$|^-{3,}$/.test(line) ||
    (!/\d/.test(line) && /\p{L}{2},? \p{L}|^\W{0,9}(?:thanks|thx|please|pls)/iu.test(line));
  while (lines.length > 1 && isProse(lines[lines.length - 1])) lines.pop();
  return lines.join('\n').replace(/ (?:and|please|pls|thanks|thx)\W{0,9}$/i, '');
}

/** A heading names the puzzle; a question or a request does not. */
function titleIn(preamble: string): string | undefined {
  const line = preamble
    .trim()
    .split('\n')[0]
    .replace(/^(?:title|name) ?[:=]/i, '')
    .trim();
  return line.length <= 60 &&
    /^\p{L}[^?=:[{]*$/u.test(line) &&
    !/^(?:const|let|var|int)$|solve|help/i.test(line)
    ? line
    : undefined;
}
