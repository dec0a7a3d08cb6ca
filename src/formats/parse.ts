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

/**
 * The entry point for parsing puzzles from text: it detects the format and calls that format's
 * parser.
 */

/** Returns one result for each puzzle in the source, and always at least one. */
export function parseSource(source: Source): Result<Reading>[] {
  if ('bytes' in source) {
    const text = decodeText(source.bytes);
    return text.ok
      ? parseWithGivenCells(text.value, source.name?.toLowerCase().split('.').at(-1))
      : [text];
  }
  const size = Buffer.byteLength('text' in source ? source.text : source.rows + source.columns);
  if (size > LIMITS.textBytes) return [TOO_MUCH_TEXT];
  if ('text' in source) return parseWithGivenCells(cleanText(source.text));
  const [row, column] = [source.rows, source.columns].map(cleanText);
  const given = givenGridIn(column);
  const reading = parseSides({ row, column: given?.rest ?? column });
  return [given ? giving(reading, given.drawn) : reading];
}

function parseWithGivenCells(text: string, extension?: string): Result<Reading>[] {
  // In the one-line format that `formatTypedClues` writes, each line is a puzzle with its own
  // palette and given cells.
  const lines = text.split('\n').filter((line) => /\d/.test(line));
  const isBatch = lines.every((line) => line.startsWith('rows: ') && line.includes(' columns: '));
  if (isBatch && lines.length > 1) return lines.flatMap((line) => parseWithGivenCells(line));

  const given = /^\s*[[{<]/.test(withoutFences(text)) ? undefined : givenGridIn(text);
  const clues = given ? detectAndParse(given.rest, extension) : [];
  // In "Given: 1 1, 3", the word introduces the clues and not a grid of given cells.
  if (!given || (/[2-9]/.test(given.drawn) && !clues.every(isSound)))
    return detectAndParse(text, extension);
  if (clues.length === 1) return [giving(clues[0], given.drawn)];
  const documentPuzzles = puzzlesIn(documentIn(withoutFences(text)));
  return documentPuzzles.length > 0
    ? documentPuzzles
    : [
        fail(
          'That has several puzzles, and I cannot tell whose the given cells are. Send one at a time.',
        ),
      ];
}

/**
 * Detects the format from the content. The extension is used only to tell `.mk`, `.nin` and `.cwd`
 * apart.
 */
function detectAndParse(original: string, extension = ''): Result<Reading>[] {
  const text = withoutFences(original);
  if (text.trim() === '') return [fail('That is empty: there are no clues in it.')];
  if (looksLikeXml(text)) return parseXml(text).map(asReading);

  const document = documentIn(text);
  const documentPuzzles = puzzlesIn(document);
  const isJson = /^\s*[[{]/.test(text);
  if (documentPuzzles.length > 0 && (isJson || documentPuzzles.every(isSound)))
    return documentPuzzles;

  const recognised = documentPuzzles.length === 0 ? parseDistinctiveFormat(text) : undefined;
  if (recognised) return recognised;
  const sized = isDialect(extension) ? [asReading(parseSized(text, extension))] : [];
  if (sized.some(isSound)) return sized;

  // Typed clues can be valid YAML or TOML that means something else.
  const typed = parseText(original);
  if (typed.every(isSound)) return typed;
  if (documentPuzzles.length > 0) return documentPuzzles;
  if (isJson && document !== undefined && !typed[0].ok && !Array.isArray(document))
    return [lackIn(document)];
  return sized.length > 0 && (!typed[0].ok || typed[0].value.notes.length > 0) ? sized : typed;
}

/** Parses the formats that can be recognised by their syntax alone. */
function parseDistinctiveFormat(text: string): Result<Reading>[] | undefined {
  if (looksLikeNon(text)) return parseNonBundle(text).map(asReading);
  if (looksLikeTournament(text)) return parseTournament(text).map(asReading);
  if (looksLikeOlsak(text)) return [asReading(parseOlsak(text))];
  const lines = text.split('\n');
  if (lines.some(hasPuzzLink)) return lines.filter(hasPuzzLink).map(parsePuzzLink).map(asReading);
  return lines.some(hasPatternId) ? lines.filter(hasPatternId).map(parsePatternId) : undefined;
}
