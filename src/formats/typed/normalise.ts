/** Brings text from any keyboard and any chat formatting down to plain ASCII punctuation. */

const LOOKALIKES: ReadonlyArray<readonly [RegExp, string]> = [
  [/\p{Cf}|\u20e3|\p{Variation_Selector}/gu, ''],
  [/[،、٫‚]/g, ','],
  [/؛/g, ';'],
  [/[。·・]/g, '.'],
  [/[\p{Pd}−ー]/gu, '-'],
  [/[“”„«»]/g, '"'],
  [/[‘’]/g, "'"],
  [/[【「〔]/g, '['],
  [/[】」〕]/g, ']'],
  [/[│¦]/g, '|'],
];

const DIGIT = /\p{Nd}/u;

export function plainCharacters(text: string): string {
  // Compatibility folding would turn "2²" into 22, so only digits of other scripts may become
  // digits.
  const folded = text.replace(/[^\p{ASCII}\p{No}]+/gu, (run) => run.normalize('NFKC'));
  return LOOKALIKES.reduce(
    (plain, [pattern, replacement]) => plain.replace(pattern, replacement),
    folded.replace(/(?![0-9])\p{Nd}/gu, digitValue),
  );
}

/** Unicode keeps each script's digits in a run from zero to nine. */
function digitValue(digit: string): string {
  const point = digit.codePointAt(0) ?? 0;
  let zero = point;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return `${(point - zero) % 10}`;
}

/** Drops code fences, and the name of a language after an opening one. */
export function withoutFences(text: string): string {
  return text.replace(/(?:```|~~~)(?:(?!rows|col)[a-z]{1,12}(?=\n))?/gi, '');
}

/** Bars that open before a word and close after one. Those in "1|2||3" are separators. */
function withoutSpoilers(text: string): string {
  const whole = /^\|\|((?:[^|]|\|(?!\|))*)\|\|$/.exec(text.length < 20_000 ? text.trim() : '');
  if (whole) return whole[1];
  const parts = text.split('||');
  const opens = (i: number): boolean =>
    (parts[i - 1] === '' || /[\s:=,;]/.test(parts[i - 1].slice(-1))) &&
    (/^\S/.test(parts[i]) || /(^|\n)$/.test(parts[i - 1].slice(-1)));
  if (parts.length % 2 === 0 || !parts.every((_, i) => i % 2 === 0 || opens(i))) return text;
  const isBetween = (i: number): boolean => i % 2 === 0 && i > 0 && i < parts.length - 1;
  return parts.map((part, i) => (isBetween(i) && /^ *$/.test(part) ? '\n' : part)).join('');
}

export function withoutMarkdown(text: string): string {
  return withoutSpoilers(withoutFences(text))
    .replace(/`|\*\*|__|~~/g, '')
    .replace(/(?<![\p{L}\p{N}])[*_]([\p{L}\p{N}][^*_\n]{0,200})[*_]/gu, '$1')
    .replace(/^[ \t]{0,8}(?:>{1,3} ?|-?#{1,6} (?=\p{L}))/gmu, '')
    .replace(/^\|?(?: ?:?-{3,80}:? ?\|){1,300}(?: ?:?-{3,80}:?)? ?\n/gm, '')
    .replace(/^ {0,8}(?:[-*+] +(?=\S)|[•◦▪‣] *)/gm, '')
    .replace(/[•◦▪‣]/g, '\n');
}
