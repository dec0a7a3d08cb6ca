/**
 * Normalises text from any keyboard, and with any chat formatting, to plain ASCII digits and
 * punctuation.
 */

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

export function normaliseCharacters(text: string): string {
  // NFKC normalisation would turn "2²" into "22", so superscripts and similar numerals are excluded
  // from it. Only the decimal digits of other scripts become ASCII digits.
  const folded = text.replace(/[^\p{ASCII}\p{No}]+/gu, (characters) =>
    characters.normalize('NFKC'),
  );
  return LOOKALIKES.reduce(
    (plain, [pattern, replacement]) => plain.replace(pattern, replacement),
    folded.replace(/(?![0-9])\p{Nd}/gu, toAsciiDigit),
  );
}

/** Relies on Unicode placing each script's digits consecutively, from zero to nine. */
function toAsciiDigit(digit: string): string {
  const point = digit.codePointAt(0) ?? 0;
  let zero = point;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return `${(point - zero) % 10}`;
}

/** Drops code fences, and the name of a language after an opening one. */
export function stripCodeFences(text: string): string {
  return text.replace(/(?:```|~~~)(?:(?!rows|col)[a-z]{1,12}(?=\n))?/gi, '');
}

/**
 * Removes Discord's spoiler bars, which open before a word and close after one. The bars in
 * "1|2||3" are separators, and are kept.
 */
function stripSpoilers(text: string): string {
  const whole = /^\|\|((?:[^|]|\|(?!\|))*)\|\|$/.exec(text.length < 20_000 ? text.trim() : '');
  if (whole) return whole[1];
  const parts = text.split('||');
  const opensSpoiler = (i: number): boolean =>
    (parts[i - 1] === '' || /[\s:=,;]/.test(parts[i - 1].slice(-1))) &&
    (/^\S/.test(parts[i]) || /(^|\n)$/.test(parts[i - 1].slice(-1)));
  if (parts.length % 2 === 0 || !parts.every((_, i) => i % 2 === 0 || opensSpoiler(i))) return text;
  const isBetweenSpoilers = (i: number): boolean => i % 2 === 0 && i > 0 && i < parts.length - 1;
  return parts.map((part, i) => (isBetweenSpoilers(i) && /^ *$/.test(part) ? '\n' : part)).join('');
}

function stripMarkdown(text: string): string {
  return stripSpoilers(stripCodeFences(text))
    .replace(/`|\*\*|__|~~/g, '')
    .replace(/(?<![\p{L}\p{N}])[*_]([\p{L}\p{N}][^*_\n]{0,200})[*_]/gu, '$1')
    .replace(/^[ \t]{0,8}(?:>{1,3} ?|-(?=# ))/gmu, '')
    .replace(/^\|?(?: ?:?-{3,80}:? ?\|){1,300}(?: ?:?-{3,80}:?)? ?\n/gm, '')
    .replace(/(?<=[:=] ?)[-*] (?=\d[^\n]{0,999}\n[-*] )/g, '')
    .replace(/^ {0,8}(?:[-*+] +(?=\S)|[•◦▪‣] *)/gm, '')
    .replace(/[•◦▪‣]/g, '\n');
}

/** A spreadsheet or a program may write 2 as "2.0" or "2,0", and an empty cell as "NaN". */
function normaliseSpreadsheetNumbers(text: string): string {
  const point = /[;\t]/.test(text) && !/(?<![\d,])\d+(?![\d,])/.test(text) ? ',' : '.';
  if (new RegExp(`\\d[${point}]0*[1-9]|\\d[${point}]0+[${point}]\\d`).test(text)) return text;
  return text.replace(new RegExp(`(?<=\\d)[${point}]0+(?!\\d)`, 'g'), '').replace(/\bnan\b/gi, '');
}

/**
 * Converts the escape sequences `\n` and `\t`, as pasted from a program's output, to real line
 * breaks and tabs.
 */
export const unescapeWhitespace = (text: string): string =>
  text.replace(/(?:\\r)?\\n(?!one|ull|il\b|othing|\/a)/g, '\n').replace(/\\t/g, '\t');

export const normaliseTypedText = (text: string): string =>
  normaliseSpreadsheetNumbers(
    stripMarkdown(unescapeWhitespace(normaliseCharacters(text))).replace(/"{3}|'{3}/g, ''),
  );
