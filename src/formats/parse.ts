import { LIMITS } from '../puzzle/limits.ts';
import { fail, type Result } from '../puzzle/result.ts';
import { cleanText, decodeText, TOO_MUCH_TEXT } from './decode.ts';
import { documentIn } from './documents.ts';
import { lackIn, puzzlesIn } from './json.ts';
import { looksLikeNon, parseNonBundle } from './non.ts';
import { looksLikeOlsak, parseOlsak } from './olsak.ts';
import { hasPatternId, parsePatternId } from './pattern.ts';
import { hasPuzzLink, parsePuzzLink } from './puzzlink.ts';
import type { Reading, Source } from './reading.ts';
import { asReading, isSound } from './reading.ts';
import { isDialect, parseSized } from './sized.ts';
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

/** The content decides the format. The name only settles which of the sized formats a file is in. */
function parseAny(whole: string, extension = ''): Result<Reading>[] {
  const text = withoutFences(whole);
  if (text.trim() === '') return [fail('That is empty: there are no clues in it.')];
  if (looksLikeXml(text)) return parseXml(text).map(asReading);

  const document = documentIn(text);
  const held = puzzlesIn(document);
  const isJson = /^\s*[[{]/.test(text);
  if (held.length > 0 && (isJson || held.every(isSound))) return held;

  const known = held.length === 0 ? parseKnown(text) : undefined;
  if (known) return known;
  const sized = isDialect(extension) ? [asReading(parseSized(text, extension))] : [];
  if (sized.some(isSound)) return sized;

  // Typed clues can be valid YAML or TOML that means something else.
  const typed = parseText(whole);
  if (typed.every(isSound)) return typed;
  if (held.length > 0) return held;
  if (isJson && document !== undefined && !typed[0].ok && !Array.isArray(document))
    return [lackIn(document)];
  return sized.length > 0 && (!typed[0].ok || typed[0].value.notes.length > 0) ? sized : typed;
}

function parseKnown(text: string): Result<Reading>[] | undefined {
  if (looksLikeNon(text)) return parseNonBundle(text).map(asReading);
  if (looksLikeTournament(text)) return parseTournament(text).map(asReading);
  if (looksLikeOlsak(text)) return [asReading(parseOlsak(text))];
  const lines = text.split('\n');
  if (lines.some(hasPuzzLink)) return lines.filter(hasPuzzLink).map(parsePuzzLink).map(asReading);
  if (lines.some(hasPatternId)) return lines.filter(hasPatternId).map(parsePatternId);
  // Each line of our own one-line format has its own palette.
  const batch = lines.filter((line) => line.startsWith('rows: ') && line.includes(' columns: '));
  return batch.length > 1 && batch.length === lines.filter((line) => /\d/.test(line)).length
    ? batch.flatMap(parseText)
    : undefined;
}
