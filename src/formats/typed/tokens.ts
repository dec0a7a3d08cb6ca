import { parseBlock } from '../clue-lines.ts';
import type { DraftBlock } from '../draft.ts';

/** Something that was written, and the punctuation and space that came before it. */
export type Token = { readonly gap: string; readonly text: string } & (
  | { readonly kind: 'block'; readonly block: DraftBlock }
  /** A line's number, as in "3:" or "3)". */
  | { readonly kind: 'index'; readonly index: number }
  | { readonly kind: 'empty' | 'open' | 'close' | 'stray' | 'end' }
);

export const EMPTY = /^(?:-+|_+|x|×|∅|ø|none|empty|blank|nothing|nil|null|zero|n\/a)$/i;

const PATTERN = new RegExp(
  [
    // A hyphen separates when it touches the number before it.
    String.raw`(?<gap>[\s,;/|\\.+&=]|:|(?<=[\da-z])-(?![-\s]))`,
    '(?<open>[([{])',
    String.raw`(?<close>[)\]}])`,
    `(?<quote>["'])`,
    String.raw`(?<word>\d{1,20}[a-wyz](?=\d{1,3}[a-z])|n/a|-*[^\s,;/|\\.+&=:()[\]{}"'-]+|-+)`,
  ].join('|'),
  'giy',
);

/** More than the largest puzzle can need, brackets and numbering included. */
const MOST_TOKENS = 130_000;

/** The text's tokens, closed by an `end`; or nothing if there are too many to be a puzzle. */
export function tokenize(text: string): Token[] | undefined {
  const tokens: Token[] = [];
  let gapStart = 0;
  let depth = 0;
  let quoted = false;
  for (const match of text.matchAll(PATTERN)) {
    const { gap: isGap, open, close, quote } = match.groups ?? {};
    if (isGap !== undefined) continue;
    if (tokens.length > MOST_TOKENS) return undefined;
    const written = { gap: text.slice(gapStart, match.index), text: match[0] };
    gapStart = match.index + match[0].length;

    const previous = tokens.at(-1);
    if (close === ')' && depth === 0 && written.gap === '' && previous && indexIn(previous.text)) {
      tokens[tokens.length - 1] = asIndex(previous);
    } else if (open || (quote && !quoted)) {
      depth++;
      tokens.push({ ...written, kind: 'open' });
    } else if (close || quote) {
      depth = Math.max(0, depth - 1);
      tokens.push({ ...written, kind: 'close' });
    } else if (/^["']? ?:/.test(text.slice(gapStart, gapStart + 3)) && indexIn(written.text)) {
      tokens.push(asIndex(written));
    } else {
      tokens.push(asValue(written));
    }
    if (quote) quoted = !quoted;
  }
  tokens.push({ kind: 'end', gap: text.slice(gapStart), text: '' });
  return tokens;
}

type Written = Pick<Token, 'gap' | 'text'>;

/** Lines are numbered "3", "#3" or, for columns, "C". */
function indexIn(text: string): { readonly index: number } | undefined {
  if (/^#?\d{1,3}$/.test(text)) return { index: Number(text.replace('#', '')) };
  return /^[a-z]$/i.test(text) ? { index: Number.parseInt(text, 36) - 9 } : undefined;
}

function asIndex({ gap, text }: Written): Token {
  return { gap, text, kind: 'index', index: indexIn(text)?.index ?? 0 };
}

export function asValue({ gap, text }: Written): Token {
  const block = parseBlock(text);
  if (block) return { gap, text, kind: 'block', block };
  return { gap, text, kind: EMPTY.test(text) ? 'empty' : 'stray' };
}
