import { LIMITS } from '../puzzle/limits.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { cleanText, decodeText, TOO_MUCH_TEXT } from './decode.ts';
import { parseJson } from './json.ts';
import { looksLikeNon, parseNon } from './non.ts';
import type { Reading, Source } from './reading.ts';
import { parseSides, parseText } from './text.ts';
import { withoutFences } from './typed/normalise.ts';

/** One result for each puzzle in the source, and always at least one. */
export function parseSource(source: Source): Result<Reading>[] {
  if ('bytes' in source) {
    const text = decodeText(source.bytes);
    return text.ok ? parseAny(text.value, source.name?.toLowerCase().split('.').at(-1)) : [text];
  }
  const size = Buffer.byteLength('text' in source ? source.text : source.rows + source.columns);
  if (size > LIMITS.textBytes) return [TOO_MUCH_TEXT];
  if ('text' in source) return parseAny(cleanText(source.text));
  return [parseSides({ row: cleanText(source.rows), column: cleanText(source.columns) })];
}

function parseAny(whole: string, extension?: string): Result<Reading>[] {
  const text = withoutFences(whole);
  if (text.trim() === '') return [fail('That is empty: there are no clues in it.')];
  const json = jsonIn(text);
  if (json !== undefined) return parseJson(json).map(asReading);
  if (extension === 'non' || looksLikeNon(text)) return [asReading(parseNon(text))];
  return [parseText(whole)];
}

function jsonIn(text: string): unknown {
  if (!/^\s*(\[\s*)?\{/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const asReading = (parsed: Result<Puzzle>): Result<Reading> =>
  parsed.ok ? ok({ puzzle: parsed.value, notes: [] }) : parsed;
