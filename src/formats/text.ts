import type { Axis } from '../puzzle/line.ts';
import { across } from '../puzzle/line.ts';
import type { Clue, Puzzle } from '../puzzle/puzzle.ts';
import { clueText } from '../puzzle/puzzle.ts';
import type { Result } from '../util/result.ts';
import { fail } from '../util/result.ts';
import { formatList, quote } from '../util/text.ts';
import { unreadable } from './draft.ts';
import { makeGiven } from './given.ts';
import { extentNamed, labelIn, labelsIn, partsOf } from './labels.ts';
import type { Reading } from './reading.ts';
import { isSound, likeliest, noting } from './reading.ts';
import { sidesUnderHeadings } from './table.ts';
import { uncommented, withoutComments } from './typed/code.ts';
import { extentsOf, wordAfter } from './typed/extents.ts';
import { readUnlabelled, readWhole } from './typed/halves.ts';
import { makePalette, paletteIn } from './typed/inks.ts';
import type { Portion } from './typed/lists.ts';
import { HOW_TO_LABEL, portionsOf, quoted, unaccounted } from './typed/lists.ts';
import { plainText } from './typed/normalise.ts';
import type { Listing } from './typed/outline.ts';
import { outlineOf } from './typed/outline.ts';
import type { Extras } from './typed/readings.ts';
import { readLabelled, readSides } from './typed/readings.ts';
import { firstLine, nameOf, nestedListsIn } from './typed/runs.ts';

/**
 * Parses and writes clues as people type and paste them. docs/formats.md has the rules. Parsing has
 * five stages: normalise the text (normalise.ts), find its spans of numbers (spans.ts), classify
 * them (segments.ts), group them into puzzles (puzzle-texts.ts), and split each list into clues
 * (clue-lists.ts).
 */

const URL_PATTERN = /\b(?:https?:\/\/|www\.)[^\s>]+|\b[a-z\d-]{1,63}\.(?:com|org|net|io)\/\S*/gi;

const DATE = /(?<![\d/.-])(?:\d\d?([/.-])\d\d?\1\d{4}|\d{4}-\d\d-\d\d)(?!\d)/g;

/** Parses row clues and column clues that were entered separately. */
export function parseSides(texts: Record<Axis, string>): Result<Reading> {
  const { rest, ...colours } = paletteIn([plainText(texts.row), plainText(texts.column)]);
  return readSides(
    { row: stripLabel(rest[0], 'row'), column: stripLabel(rest[1], 'column') },
    colours,
  );
}

/**
 * Removes a label such as "rows:", which people may type even in a field that is only for the rows.
 */
function stripLabel(text: string, axis: Axis): string {
  const segments = outlineOf(withoutComments(text));
  const [segment, ...others] = (segments.ok ? segments.value : []).filter(
    (candidate) => candidate.kind !== 'size',
  );
  const isLabelled = segment?.label?.axis === axis;
  return isLabelled && others.length === 0 && !wordAfter(segment.run)
    ? extentsOf(segment.run)[0]
    : text;
}

/**
 * Finds each puzzle's clue lists, checks that the rest of the text can be ignored, and then parses
 * the lists.
 */
export function parseText(text: string): Result<Reading>[] {
  const {
    rest: [normalised],
    ...colours
  } = paletteIn([plainText(text).replace(URL_PATTERN, '').replace(DATE, 'date')]);
  const tableClues = sidesUnderHeadings(normalised);
  if (tableClues) return [readSides(tableClues, colours)];

  const code = withoutComments(normalised);
  const segments = outlineOf(/\d/.test(code) ? code : uncommented(normalised));
  const puzzleTexts = segments.ok ? portionsOf(segments.value) : segments;
  if (!puzzleTexts.ok) {
    const url = text.match(URL_PATTERN)?.[0];
    if (!url || /\d.*\d/s.test(normalised)) return [puzzleTexts];
    return [
      fail(
        `I do not open web addresses, and ${quote(url)} does not hold its clues. Send a screenshot of the puzzle instead.`,
      ),
    ];
  }
  const about = puzzleTexts.value.length === 1 ? { title: findTitle(normalised) } : undefined;
  return puzzleTexts.value.map((puzzleText) =>
    parsePuzzleText(puzzleText, { ...colours, about, sizes: puzzleText.sizes }),
  );
}

function parsePuzzleText({ lists, mentions }: Portion, context: Extras): Result<Reading> {
  const reading =
    lists.length === 2
      ? parseListPair(lists[0], lists[1], context)
      : parseSingleList(lists[0], context);
  if (!reading.ok || isSound(reading)) return reading;

  // The clues do not add up. The parser may have misjudged part of the text, so report that part.
  const word = lists.map(({ run: span }) => wordAfter(span)).find(Boolean);
  if (word) return fail(unreadable(word));
  const guessed = lists.find(
    ({ label, run: span }, i) => !label && nameOf(span) !== '' && (i > 0 || lists[1]?.label),
  );
  const areAllBracketed = lists.every(
    ({ label, run: span }) => !label && nestedListsIn(span.text).length > 0,
  );
  if (guessed && !areAllBracketed) return unaccounted(guessed.run);
  const leftOut = mentions.map((span) => quoted(span));
  return leftOut.length > 0 ? noting(reading, `I left out ${formatList(leftOut, 3)}.`) : reading;
}

function parseSingleList({ run: span, label }: Listing, context: Extras): Result<Reading> {
  const name = nameOf(span);
  const labels = labelsIn(name);
  // A label such as "Columns, then rows:" names both axes, and gives their order.
  if (new Set(labels.map(({ axis }) => axis)).size === 2)
    return readWhole(span, context, labels[0].axis);
  const reading = readWhole(span, context);
  // A phrase such as "Ducks in a row" is a title, not a label.
  if (!label || (partsOf(name).length > 2 && isSound(reading))) return reading;
  return fail(
    `I found the ${label.axis} clues but no ${across(label.axis)} clues. ${HOW_TO_LABEL}`,
  );
}

function parseListPair(first: Listing, second: Listing, context: Extras): Result<Reading> {
  const label = first.label ?? second.label;
  const firstAxis = first.label?.axis ?? (second.label ? across(second.label.axis) : 'row');
  const readings = extentsOf(first.run).flatMap((a) =>
    extentsOf(second.run).flatMap((b) => {
      if (!label) return readUnlabelled(a, b, context);
      return readLabelled(
        firstAxis === 'row' ? { row: a, column: b } : { row: b, column: a },
        label,
        context,
      );
    }),
  );
  return likeliest(readings);
}

/** The first line, if it looks like a title and not like a label, a question, a request or code. */
function findTitle(text: string): string | undefined {
  const line = firstLine(text.trim())
    .replace(/^#+ |^(?:title|name) ?[:=]/i, '')
    .trim();
  const isLabel =
    (labelIn(line) ?? extentNamed(line)) !== undefined &&
    (partsOf(line).length < 3 || /\d\W+\d/.test(line));
  const isCodeOrRequest =
    /^(?:const|let|var|int|import|from|def|package|using)\b|solve|help|stuck/i.test(line);
  return line.length <= 60 && /^\p{L}[^?=:[{]*$/u.test(line) && !isLabel && !isCodeOrRequest
    ? line
    : undefined;
}

/** Writes a puzzle as one line of text that can be parsed in only one way. */
export function makeText(puzzle: Puzzle): string {
  const { rows, columns, colours } = puzzle;
  const formatClues = (clues: readonly Clue[]): string =>
    clues.map((clue) => clueText(clue, colours)).join('; ') + (clues.length === 1 ? ';' : '');
  const clues = `rows: ${formatClues(rows)} columns: ${formatClues(columns)}`;
  return [clues, makePalette(puzzle), makeGiven(puzzle)].filter(Boolean).join(' ');
}
