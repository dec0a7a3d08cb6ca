import { LIMITS } from '../puzzle/limits.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../puzzle/result.ts';
import { cleanText, decodeText, TOO_MUCH_TEXT } from './decode.ts';
import { parseJson } from './json.ts';
import { looksLikeNon, parseNonBundle } from './non.ts';
import { looksLikeOlsak, parseOlsak } from './olsak.ts';
import { hasPatternId, parsePatternId } from './pattern.ts';
import { hasPuzzLink, parsePuzzLink } from './puzzlink.ts';
import type { Reading, Source } from './reading.ts';
import { dialectOf, isDialect, parseSized } from './sized.ts';
import { parseSides, parseText } from './text.ts';
import { looksLikeTournament, parseTournament } from './tournament.ts';
import { withoutFences } from './typed/normalise.ts';
import { looksLikeXml, parseXml } from './xml.ts';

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

/** The content decides the format. The name only chooses the message for a broken file. */
function parseAny(whole: string, extension = ''): Result<Reading>[] {
  const text = withoutFences(whole);
  if (text.trim() === '') return [fail('That is empty: there are no clues in it.')];
  const known = parseKnown(text);
  if (known) return known.map(asReading);

  const batch = text.split('\n').filter(isOneLineText);
  if (batch.length > 1) return batch.map(parseText);
  const typed = parseText(whole);
  if (typed.ok && typed.value.notes.length === 0) return [typed];
  return [isDialect(extension) ? asReading(parseSized(text, extension)) : typed];
}

function parseKnown(text: string): Result<Puzzle>[] | undefined {
  if (looksLikeXml(text)) return parseXml(text);
  const json = jsonIn(text);
  if (json !== undefined) return parseJson(json);
  if (looksLikeNon(text)) return parseNonBundle(text);
  if (looksLikeTournament(text)) return parseTournament(text);
  if (looksLikeOlsak(text)) return [parseOlsak(text)];
  const dialect = dialectOf(text);
  if (dialect) return [parseSized(text, dialect)];

  const lines = text.split('\n');
  if (lines.some(hasPuzzLink)) return lines.filter(hasPuzzLink).map(parsePuzzLink);
  if (lines.some(hasPatternId)) return lines.filter(hasPatternId).map(parsePatternId);
  return undefined;
}

const isOneLineText = (line: string): boolean =>
  line.startsWith('rows: ') && line.includes(' columns: ');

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
