import { LIMITS } from '../../puzzle/limits.ts';
import type { Axis } from '../../puzzle/line.ts';
import { ok, type Result } from '../../util/result.ts';
import { lineError } from '../draft.ts';
import type { Split } from './splits.ts';
import type { Token } from './tokens.ts';

/** Brackets or numbering, where the tokens have them, say exactly where each line ends. */
export function markedLines(tokens: readonly Token[], axis: Axis): Result<Split> | undefined {
  const lines = numberedLines(tokens, axis) ?? bracketedLines(tokens);
  return lines?.ok ? ok({ lines: lines.value, cost: 0 }) : lines;
}

/** "1: 2 1", "2) 4", "3. 1 1": numbers that count up, each before its clue. */
function numberedLines(tokens: readonly Token[], axis: Axis): Result<Token[][]> | undefined {
  const [first, second] = tokens;
  const start = first.kind === 'index' ? first.index : Number(first.text);
  const style = first.kind === 'index' ? undefined : /^\.\s/.exec(second?.gap ?? '')?.[0];
  if (start > 1 || Number.isNaN(start) || (first.kind !== 'index' && !style)) return undefined;

  const lines: Token[][] = [];
  let depth = 0;
  for (const [i, token] of tokens.entries()) {
    const expected = start + lines.length;
    const isIndex = style ? /^\.\s/.test(tokens.at(i + 1)?.gap ?? '') : token.kind === 'index';
    if (token.kind === 'open') depth++;
    else if (token.kind === 'close') depth--;
    else if (isIndex && depth <= 0) {
      if ((token.kind === 'index' ? token.index : Number(token.text)) === expected) lines.push([]);
      else if (token.gap.includes('\n') && (!style || lines.length > 2)) {
        return lineError(axis, lines.length, `it is missing. The list goes on with ${token.text}.`);
      } else return undefined;
    } else if (token.kind !== 'end' && token.kind !== 'index') lines.at(-1)?.push(token);
  }
  // "1. 2. 3. 4" and "1:2, 4" are lists with odd separators, and not numberings.
  const written = lines.filter((line) => line.length > 0).length;
  const isList = style ? 2 * written <= lines.length : lines.length === 1 && second.gap === ':';
  return isList ? undefined : ok(lines);
}

/** The innermost brackets or quotes each hold one clue. Keys, and words outside, are syntax. */
function bracketedLines(tokens: readonly Token[]): Result<Token[][]> | undefined {
  const lines: Token[][] = [];
  let group: Token[] | undefined;
  let depth = 0;
  let groups = 0;
  let deepest = 0;
  const isQuote = (token: Token | undefined): boolean => token?.text === '"' || token?.text === "'";
  // Quotes that never hold two numbers are around cells or keys, and not around clues.
  const quotesClues = tokens.some(
    (token, i) =>
      token.kind === 'open' &&
      isQuote(token) &&
      tokens[i + 1].kind === 'block' &&
      tokens[i + 2].kind === 'block',
  );
  for (const [i, token] of tokens.entries()) {
    const isAroundKey = tokens[token.kind === 'open' ? i + 1 : i - 1]?.kind === 'index';
    if (isQuote(token) && (!quotesClues || isAroundKey)) continue;
    if (token.kind === 'open') {
      lines.push(...(group ?? []).map((loose) => [loose]).slice(0, LIMITS.side + 1));
      group = [];
      deepest = Math.max(deepest, ++depth);
    } else if (token.kind === 'close') {
      if (group) {
        lines.push(group);
        groups++;
      }
      group = undefined;
      depth--;
    } else if (token.kind === 'block' || token.kind === 'empty' || token.kind === 'stray') {
      const isSyntax = token.kind === 'stray' && depth <= 0 && /^[\p{L}_]+$/u.test(token.text);
      if (group) group.push(token);
      else if (!isSyntax) lines.push([token]);
    }
  }
  if (group && groups > 0) lines.push(group);
  // One pair around everything only quotes the list.
  return groups === 0 || (lines.length === 1 && deepest === 1) ? undefined : ok(lines);
}
