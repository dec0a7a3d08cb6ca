import { findLastAxisLabel, parseDimensionName, splitWords } from './labels.ts';
import { EMPTY_CLUE_PATTERN } from './tokens.ts';

/** Divides a text into words and the spans of numbers between them. */

/** A stretch of numbers and punctuation, with the words before and after it. */
export interface NumberSpan {
  /** The text since the previous span, including any colon that ends a label. */
  readonly before: string;
  readonly text: string;
  /** The text up to the next span. */
  readonly after: string;
}

/** An identifier, an ordinal such as "2nd", or letters of another script. "3r" is a clue. */
const WORD =
  /(?<!\d)\d+[a-z]{2}\w*|(?<![\d_a-z])_*[a-z\p{Script=Latin}][\w\p{Script=Latin}\p{M}]*(?:'[a-z]{1,2}\b)?|(?![\p{Script=Latin}])\p{L}[\p{L}\p{M}]*/giu;

export const MAX_WORDS_IN_LABEL = 6;

type Match = RegExpExecArray;

const endOf = (match: Match): number => match.index + match[0].length;

/**
 * Finds the words in a text. Single letters and words such as "none" may be part of a list, so they
 * count only where they are used as words.
 */
function findWords(text: string): Match[] {
  const hasLetterIndexes = [/\bA[:)]/i, /\bB[:)]/i].every((index) => index.test(text));
  const matches = Array.from(text.replace(/\bn\/a\b/gi, '---').matchAll(WORD));
  const isOrdinaryWord = ([word]: Match): boolean =>
    !/^[a-zø]$/i.test(word) && !EMPTY_CLUE_PATTERN.test(word);
  const isProse = (match?: Match): boolean =>
    match !== undefined && isOrdinaryWord(match) && !findLastAxisLabel(match[0]);
  const areAdjacent = (a?: Match, b?: Match): boolean =>
    !!a && !!b && /^[ .]$/.test(text.slice(endOf(a), b.index));
  return matches.filter((match, i) => {
    const [previous, next] = [matches[i - 1], matches[i + 1]];
    const following = text.slice(endOf(match), endOf(match) + 4);
    const startsLine = /^\n?$/.test(text.charAt(match.index - 1));
    const isName =
      /^["']? *=/.test(following) || (/^["']? ?:/.test(following) && !hasLetterIndexes);
    const isBareLabel =
      /^[RC]$/i.test(match[0]) &&
      !/[\d,;] ?$/.test(text.slice(Math.max(0, match.index - 2), match.index)) &&
      !hasLetterIndexes;
    return (
      isOrdinaryWord(match) ||
      isName ||
      isBareLabel ||
      (startsLine && !EMPTY_CLUE_PATTERN.test(match[0]) && /^ \d/.test(following)) ||
      (areAdjacent(previous, match) && isProse(previous)) ||
      (areAdjacent(match, next) && (isProse(next) || startsLine))
    );
  });
}

/** The end of a label: its closing quote or bracket, and a colon or an arrow. */
const LABEL_END = /^["']?(?:[)\]](?= *[:=\n]))? *(?::=|->|=>|<-|[:=])?/;

export function findNumberSpans(text: string): NumberSpan[] {
  const words = findWords(text);
  // A puzzle may have nothing but empty lines.
  const holdsClues = /\d/.test(text) ? /\d/ : /^\W{0,20}(?:-|\[\]|\(\))/;
  const ranges = [0, ...words.map(endOf)]
    .map((from, i) => ({
      start: from + (i > 0 ? (LABEL_END.exec(text.slice(from, from + 20))?.[0].length ?? 0) : 0),
      end: words.at(i)?.index ?? text.length,
    }))
    .filter(({ start, end }) => holdsClues.test(text.slice(start, end)));
  return ranges.map(
    ({ start, end }, i): NumberSpan => ({
      before: text.slice(ranges[i - 1]?.end ?? 0, start),
      text: text.slice(start, end),
      after: text.slice(end, ranges[i + 1]?.start),
    }),
  );
}

export const firstLine = (text: string): string => text.split('\n', 1)[0];
export const lastLine = (text: string): string => text.slice(text.lastIndexOf('\n') + 1);
export const extractNumbers = (text: string): number[] => (text.match(/\d+/g) ?? []).map(Number);

/** Whether words follow the span on its last line. */
export const isBeforeWords = ({ after }: NumberSpan): boolean => /^[\p{L}\p{N}]/u.test(after);

/** Whether the words after the span on its line label the next list, as in "1, 2 columns: 3". */
export function isBeforeLabel({ after }: NumberSpan): boolean {
  const next = firstLine(after);
  return (
    findLastAxisLabel(next.split(/\s/, 1)[0]) !== undefined &&
    splitWords(next).length <= MAX_WORDS_IN_LABEL
  );
}

/** The last line before the span that has any words. */
export const getPrecedingWords = ({ before }: NumberSpan): string =>
  before.split('\n').findLast((line) => /\p{L}/u.test(line)) ?? '';

/** Whether the words before the span end in a colon or an equals sign. */
export const followsAssignment = (span: NumberSpan): boolean =>
  /[:=] {0,9}$/.test(getPrecedingWords(span));

/**
 * Finds bracketed lists of bracketed clues, such as "[[1, 2], [3]]". Each is a complete list,
 * whatever surrounds it.
 */
export function findNestedLists(text: string): { start: number; end: number }[] {
  const open: { start: number; depth: number }[] = [];
  const lists: { start: number; end: number }[] = [];
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    const closed = '([{'.includes(bracket)
      ? void open.push({ start: index, depth: 1 })
      : open.pop();
    if (!closed) continue;
    const outer = open.at(-1);
    if (outer) outer.depth = Math.max(outer.depth, closed.depth + 1);
    if (closed.depth === 2) lists.push({ start: closed.start, end: index + 1 });
  }
  return lists;
}

/**
 * Splits a span where a nested list begins or ends, or after a number that belongs to the preceding
 * words.
 */
export function splitSpanAtBoundaries(span: NumberSpan): NumberSpan[] {
  const { text } = span;
  const nested = findNestedLists(text).flatMap(({ start, end }) => [start, end]);
  const head = firstLine(text);
  const name = getPrecedingWords(span);
  const isProse = !findLastAxisLabel(name) && !followsAssignment(span);
  const isSize = parseDimensionName(name) !== undefined && !findLastAxisLabel(name);
  const belongsToWords =
    name !== '' && (isProse || isSize) && !/[([{]/.test(head) && extractNumbers(head).length <= 2;
  return splitSpanAt(span, nested.length === 0 && belongsToWords ? [head.length] : nested);
}

/**
 * Splits a span at these offsets, and keeps the parts that have numbers. The first part keeps the
 * words before the span.
 */
export function splitSpanAt(span: NumberSpan, offsets: readonly number[]): NumberSpan[] {
  const parts = [0, ...offsets].map((from, i) => span.text.slice(from, offsets[i]));
  const kept = parts.flatMap((text, i) => (/\d/.test(text) ? { text, i } : []));
  if (kept.length === 0) return [span];
  return kept.map(
    ({ text, i }, k): NumberSpan => ({
      before: k === 0 ? span.before : '',
      text,
      after: k === kept.length - 1 ? parts.slice(i + 1).join('') + span.after : '',
    }),
  );
}
