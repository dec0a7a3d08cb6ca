import { LIMITS } from '../puzzle/limits.ts';
import { fail, type Result } from '../util/result.ts';
import { cleanText, decodeText, TOO_MUCH_TEXT } from './decode.ts';
import { documentIn } from './documents.ts';
import { giving } from './given.ts';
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
import { givenGridIn } from './typed/given-grid.ts';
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
  const [row, column] = [source.rows, source.columns].map(cleanText);
  const given = givenGridIn(column);
  const reading = parseSides({ row, column: given?.rest ?? column });
  return [given ? giving(reading, given.drawn) : reading];
}

function parseAny(text: string, extension?: string): Result<Reading>[] {
  // Each line of our own one-line format has its own palette and given cells.
  const lines = text.split('\n').filter((line) => /\d/.test(line));
  const isBatch = lines.every((line) => line.startsWith('rows: ') && line.includes(' columns: '));
  if (isBatch && lines.length > 1) return lines.flatMap((line) => parseAny(line));

  const given = /^\s*[[{<]/.test(withoutFences(text)) ? undefined : givenGridIn(text);
  const clues = given ? parseClues(given.rest, extension) : [];
  // In "Given: 1 1, 3", they are the clues that are given.
  if (!given || (/[2-9]/.test(given.drawn) && !clues.every(isSound)))
    return parseClues(text, extension);
  if (clues.length === 1) return [giving(clues[0], given.drawn)];
  const held = puzzlesIn(documentIn(withoutFences(text)));
  return held.length > 0
    ? held
    : [
        fail(
          'That has several puzzles, and I cannot tell whose the given cells are. Send one at a time.',
        ),
      ];
}

/** The content decides the format. The name only settles which of the sized formats a file is in. */
function parseClues(whole: string, extension = ''): Result<Reading>[] {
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
  return lines.some(hasPatternId) ? lines.filter(hasPatternId).map(parsePatternId) : undefined;
}
