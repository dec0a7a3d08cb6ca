import { labelIn } from '../labels.ts';
import type { Run } from './runs.ts';
import { firstLine, isBeforeLabel, isBeforeWords, lastLine } from './runs.ts';
import { EMPTY } from './tokens.ts';

/** Where a list may begin and end in its run, whose outer numbers may belong to the words. */

/** Without the punctuation of the sentence or the code around it. */
function trimmed(text: string, run: Run): string {
  const { lead, after } = run;
  const isBeforeTalk = /\p{L}/u.test(after) && !isBeforeLabel(run);
  let own = text;
  const head = firstLine(own);
  const startsEmpty = /[:=] *$/.test(lead) && EMPTY.test(head.trim());
  if (lead !== '' && own.includes('\n') && !/[\d([{"']/.test(head) && !startsEmpty) {
    own = own.slice(head.length);
  }
  if (lead !== '' && !/[:=] *$/.test(lead)) own = own.replace(/^ *(?:[?!.,:)]+ |- (?=\d))/, '');
  if (
    after !== '' &&
    own.includes('\n') &&
    !/[\d)\]}]/.test(lastLine(own)) &&
    (isBeforeTalk || !EMPTY.test(lastLine(own).trim()))
  ) {
    own = own.slice(0, -lastLine(own).length || undefined);
  }
  if (after !== '') own = own.replace(/["']$/, '');
  if (isBeforeTalk) own = own.replace(/ - $/, '');
  const lines = own.split('\n');
  while (
    lines.length > 1 &&
    /^[^\p{L}\p{N}()[\]{}∅×_-]*$|^-{3,}$|^\W*:-?[()]\W*$/u.test(lines[lines.length - 1])
  )
    lines.pop();
  return withoutStrayBrackets(
    lines.join('\n').replace(/(?:[!?]|\.{2,}|:-?[()]|\p{Extended_Pictographic}| ){1,20}$/u, ''),
  );
}

/** Drops what opens or closes the code around a list, as in `solve(` and `);`. */
function withoutStrayBrackets(text: string): string {
  let own = text.replace(/[\s([{]{1,99}$/, '');
  const excess = (): number => own.split(/[)\]}]/).length - own.split(/[([{]/).length;
  const last = /[)\]}][\s;,.]{0,99}$/;
  for (let n = 0; n < 9 && excess() > 0 && last.test(own) && !/^\s*\w+\)/.test(own); n++)
    own = own.replace(last, '');
  return own;
}

/** The likeliest first. */
export function extentsOf(run: Run): string[] {
  const { text } = run;
  const lines = text.split('\n');
  const ends = [text];
  if (isBeforeWords(run)) {
    // "…\n5 minutes in" and "…2, 2. 5 minutes in", but also "…\n2 thanks" and "…\n2 columns:".
    const sentence = /[.!?] +[\d ]+$/.exec(lastLine(text));
    const isOwnLine =
      lines.length > 1 && /\d/.test(lastLine(text)) && /\d/.test(lines.slice(0, -1).join());
    if (isOwnLine) ends.unshift(lines.slice(0, -1).join('\n'));
    else if (sentence && !isBeforeLabel(run)) ends.unshift(text.slice(0, -sentence[0].length));
  }
  const whole = ends.map((end) => trimmed(end, run));
  // A first number may count the lines that follow it.
  const uncounted = whole.flatMap((extent) => {
    const [first, ...rest] = extent.trim().split('\n');
    return Number(first) === rest.length && rest.length > 1 ? rest.join('\n') : [];
  });
  return [...whole, ...uncounted];
}

/** A lone word where the list's next clue would be, such as "three". */
export function wordAfter({ text, after }: Run): string | undefined {
  const [, word, rest] = /^(\p{L}+)(.*)/u.exec(after) ?? [];
  const isAlone = word !== undefined && (!/\p{L}/u.test(rest) || labelIn(rest) !== undefined);
  return isAlone && !labelIn(word) && /[\n,;([] *$/.test(text.slice(-9)) ? word : undefined;
}
