import { parseBlock, type RawBlock } from '../raw-puzzle.ts';

/**
 * A token of a clue list. `gap` is the punctuation and space before it. An `empty` token stands for
 * an empty line, `open` and `close` are brackets or quotes, and `stray` is anything unrecognised.
 */
export type ClueToken = { readonly gap: string; readonly text: string } & (
  | { readonly kind: 'block'; readonly block: RawBlock }
  /** A line's number, as in "3:" or "3)". */
  | { readonly kind: 'index'; readonly index: number }
  | { readonly kind: 'empty' | 'open' | 'close' | 'stray' | 'end' }
);

/** The ways of writing an empty line, other than 0. */
export const EMPTY_CLUE_PATTERN =
  /^(?:-+|_+|x|×|∅|ø|none|empty|blank|nothing|nil|null|zero|n\/a)$/i;

const TOKEN_PATTERN = new RegExp(
  [
    // A hyphen is a separator if it directly follows a number.
    String.raw`(?<gap>[\s,;/|\\.+&=]|:|(?<=[\da-z])-(?![-\s]))`,
    '(?<open>[([{])',
    String.raw`(?<close>[)\]}])`,
    `(?<quote>["'])`,
    String.raw`(?<word>\d{1,20}[a-wyz](?=\d{1,3}[a-z])|n/a|-*[^\s,;/|\\.+&=:()[\]{}"'-]+|-+)`,
  ].join('|'),
  'giy',
);

/** More than the largest puzzle can need, brackets and numbering included. */
const MAX_TOKENS = 130_000;

/**
 * Splits a clue list into tokens, the last of which is an `end`. Returns `undefined` if there are
 * too many for a puzzle.
 */
export function tokenizeClues(text: string): ClueToken[] | undefined {
  const tokens: ClueToken[] = [];
  let gapStart = 0;
  let depth = 0;
  let isInQuotes = false;
  for (const match of text.matchAll(TOKEN_PATTERN)) {
    const { gap: isGap, open, close, quote } = match.groups ?? {};
    if (isGap !== undefined) continue;
    if (tokens.length > MAX_TOKENS) return undefined;
    const tokenText = { gap: text.slice(gapStart, match.index), text: match[0] };
    gapStart = match.index + match[0].length;

    const previous = tokens.at(-1);
    if (
      close === ')' &&
      depth === 0 &&
      tokenText.gap === '' &&
      previous &&
      parseLineIndex(previous.text)
    ) {
      tokens[tokens.length - 1] = toIndexToken(previous);
    } else if (open || (quote && !isInQuotes)) {
      depth++;
      tokens.push({ ...tokenText, kind: 'open' });
    } else if (close || quote) {
      depth = Math.max(0, depth - 1);
      tokens.push({ ...tokenText, kind: 'close' });
    } else if (
      /^["']? ?:/.test(text.slice(gapStart, gapStart + 3)) &&
      parseLineIndex(tokenText.text)
    ) {
      tokens.push(toIndexToken(tokenText));
    } else {
      tokens.push(toValueToken(tokenText));
    }
    if (quote) isInQuotes = !isInQuotes;
  }
  tokens.push({ kind: 'end', gap: text.slice(gapStart), text: '' });
  return tokens;
}

type TokenText = Pick<ClueToken, 'gap' | 'text'>;

/** Parses a line's number, written as "3", "#3" or, for a column, "C". */
function parseLineIndex(text: string): { readonly index: number } | undefined {
  if (/^#?\d{1,3}$/.test(text)) return { index: Number(text.replace('#', '')) };
  return /^[a-z]$/i.test(text) ? { index: Number.parseInt(text, 36) - 9 } : undefined;
}

function toIndexToken({ gap, text }: TokenText): ClueToken {
  return { gap, text, kind: 'index', index: parseLineIndex(text)?.index ?? 0 };
}

export function toValueToken({ gap, text }: TokenText): ClueToken {
  const block = parseBlock(text);
  if (block) return { gap, text, kind: 'block', block };
  return { gap, text, kind: EMPTY_CLUE_PATTERN.test(text) ? 'empty' : 'stray' };
}
