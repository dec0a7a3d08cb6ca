import { extentNamed, labelIn, partsOf } from '../labels.ts';
import { EMPTY } from './tokens.ts';

/** A stretch of numbers and punctuation, and the words on each side of it. */
export interface Run {
  /** All since the run before, up to any colon. */
  readonly lead: string;
  readonly text: string;
  /** All up to the next run. */
  readonly after: string;
}

/** An identifier, an ordinal such as "2nd", or letters of another script. "3r" is a clue. */
const WORD =
  /(?<!\d)\d+[a-z]{2}\w*|(?<![\d_a-z])_*[a-z\p{Script=Latin}][\w\p{Script=Latin}\p{M}]*(?:'[a-z]{1,2}\b)?|(?![\p{Script=Latin}])\p{L}[\p{L}\p{M}]*/giu;

export const MOST_IN_LABEL = 6;

type Match = RegExpExecArray;

const endOf = (match: Match): number => match.index + match[0].length;

/** Letters and words such as "none" may be parts of a list, unless they are used as words. */
function wordsIn(text: string): Match[] {
  const isLettered = [/\bA[:)]/i, /\bB[:)]/i].every((index) => index.test(text));
  const matches = Array.from(text.replace(/\bn\/a\b/gi, '---').matchAll(WORD));
  const isPlain = ([word]: Match): boolean => !/^[a-zø]$/i.test(word) && !EMPTY.test(word);
  const isTalk = (match?: Match): boolean =>
    match !== undefined && isPlain(match) && !labelIn(match[0]);
  const touch = (a?: Match, b?: Match): boolean =>
    !!a && !!b && /^[ .]$/.test(text.slice(endOf(a), b.index));
  return matches.filter((match, i) => {
    const [before, next] = [matches[i - 1], matches[i + 1]];
    const following = text.slice(endOf(match), endOf(match) + 4);
    const opensLine = /^\n?$/.test(text.charAt(match.index - 1));
    const isName = /^["']? *=/.test(following) || (/^["']? ?:/.test(following) && !isLettered);
    const isBareLabel =
      /^[RC]$/i.test(match[0]) &&
      !/[\d,;] ?$/.test(text.slice(Math.max(0, match.index - 2), match.index)) &&
      !isLettered;
    return (
      isPlain(match) ||
      isName ||
      isBareLabel ||
      (opensLine && !EMPTY.test(match[0]) && /^ \d/.test(following)) ||
      (touch(before, match) && isTalk(before)) ||
      (touch(match, next) && (isTalk(next) || opensLine))
    );
  });
}

/** What closes a label: its quote or bracket, and a colon or an arrow. */
const LABEL_END = /^["']?(?:[)\]](?= *[:=\n]))? *(?::=|->|=>|<-|[:=])?/;

export function runsIn(text: string): Run[] {
  const words = wordsIn(text);
  // A puzzle may have nothing but empty lines.
  const holdsClues = /\d/.test(text) ? /\d/ : /^\W{0,20}(?:-|\[\]|\(\))/;
  const spans = [0, ...words.map(endOf)]
    .map((from, i) => ({
      start: from + (i > 0 ? (LABEL_END.exec(text.slice(from, from + 20))?.[0].length ?? 0) : 0),
      end: words.at(i)?.index ?? text.length,
    }))
    .filter(({ start, end }) => holdsClues.test(text.slice(start, end)));
  return spans.map(({ start, end }, i) => ({
    lead: text.slice(spans[i - 1]?.end ?? 0, start),
    text: text.slice(start, end),
    after: text.slice(end, spans[i + 1]?.start),
  }));
}

export const firstLine = (text: string): string => text.split('\n', 1)[0];
export const lastLine = (text: string): string => text.slice(text.lastIndexOf('\n') + 1);
export const numbersIn = (text: string): number[] => (text.match(/\d+/g) ?? []).map(Number);

/** Words follow it on its last line. */
export const isBeforeWords = ({ after }: Run): boolean => /^[\p{L}\p{N}]/u.test(after);

/** The words that follow a run on its line are the next list's label, as in "1, 2 columns: 3". */
export function isBeforeLabel({ after }: Run): boolean {
  const next = firstLine(after);
  return labelIn(next.split(/\s/, 1)[0]) !== undefined && partsOf(next).length <= MOST_IN_LABEL;
}

/** The last words before a run, on whichever line they are. */
export const nameOf = ({ lead }: Run): string =>
  lead.split('\n').findLast((line) => /\p{L}/u.test(line)) ?? '';

/** A colon or an equals sign leads to it. */
export const isAssigned = (run: Run): boolean => /[:=] {0,9}$/.test(nameOf(run));

/** A list in brackets whose clues are in brackets too is whole, whatever is around it. */
export function nestedListsIn(text: string): { start: number; end: number }[] {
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

/** Cuts a run where a list in brackets begins or ends, and after a number that belongs to its words. */
export function separatedRuns(run: Run): Run[] {
  const { text } = run;
  const nested = nestedListsIn(text).flatMap(({ start, end }) => [start, end]);
  const head = firstLine(text);
  const name = nameOf(run);
  const isTalk = !labelIn(name) && !isAssigned(run);
  const isSize = extentNamed(name) !== undefined && !labelIn(name);
  const isOwnedByWords =
    name !== '' && (isTalk || isSize) && !/[([{]/.test(head) && numbersIn(head).length <= 2;
  return cutAt(run, nested.length === 0 && isOwnedByWords ? [head.length] : nested);
}

/** The parts that have numbers. The first of them has the run's words before it. */
export function cutAt(run: Run, places: readonly number[]): Run[] {
  const parts = [0, ...places].map((from, i) => run.text.slice(from, places[i]));
  const kept = parts.flatMap((text, i) => (/\d/.test(text) ? { text, i } : []));
  if (kept.length === 0) return [run];
  return kept.map(({ text, i }, k) => ({
    lead: k === 0 ? run.lead : '',
    text,
    after: k === kept.length - 1 ? parts.slice(i + 1).join('') + run.after : '',
  }));
}
