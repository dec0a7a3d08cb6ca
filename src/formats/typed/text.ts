import type { Axis } from '../../puzzle/line.ts';
import { otherAxis } from '../../puzzle/line.ts';
import type { Clue, Puzzle } from '../../puzzle/puzzle.ts';
import { formatClue } from '../../puzzle/puzzle.ts';
import type { Result } from '../../util/result.ts';
import { fail } from '../../util/result.ts';
import { formatList, quote } from '../../util/text.ts';
import { formatGivenCells } from '../given-cells.ts';
import { describeUnreadableClue } from '../raw-puzzle.ts';
import type { PuzzleReading } from '../reading.ts';
import { pickLikeliestReading, prependNotes, readingAddsUp } from '../reading.ts';
import { parseHeadedClueTable } from '../table.ts';
import type { ClueListContext } from './clue-lists.ts';
import { parseClueLists, parseLabelledLists } from './clue-lists.ts';
import { extractPalette, formatPalette } from './inline-palette.ts';
import { findAxisLabels, findLastAxisLabel, parseDimensionName, splitWords } from './labels.ts';
import { findStrayWordAfter, getListCandidates } from './list-boundaries.ts';
import { normaliseTypedText } from './normalise.ts';
import type { PuzzleText } from './puzzle-texts.ts';
import { groupIntoPuzzles, LABELS_HELP, quoteSpan, unexplainedSpanError } from './puzzle-texts.ts';
import type { ClueListText } from './segments.ts';
import { splitIntoSegments } from './segments.ts';
import { stripCommentMarkers, stripComments } from './source-code.ts';
import { findNestedLists, firstLine, getPrecedingWords } from './spans.ts';
import { parseCombinedList, parseUnlabelledLists } from './unlabelled.ts';

/**
 * Parses and writes clues as people type and paste them. docs/formats.md has the rules. Parsing has
 * five stages: normalise the text (normalise.ts), find its spans of numbers (spans.ts), classify
 * them (segments.ts), group them into puzzles (puzzle-texts.ts), and split each list into clues
 * (clue-lists.ts).
 */

const URL_PATTERN = /\b(?:https?:\/\/|www\.)[^\s>]+|\b[a-z\d-]{1,63}\.(?:com|org|net|io)\/\S*/gi;

const DATE = /(?<![\d/.-])(?:\d\d?([/.-])\d\d?\1\d{4}|\d{4}-\d\d-\d\d)(?!\d)/g;

/** Parses row clues and column clues that were entered separately. */
export function parseClueFields(texts: Record<Axis, string>): Result<PuzzleReading> {
  const { rest, ...colours } = extractPalette([
    normaliseTypedText(texts.row),
    normaliseTypedText(texts.column),
  ]);
  return parseClueLists(
    { row: stripLabel(rest[0], 'row'), column: stripLabel(rest[1], 'column') },
    colours,
  );
}

/**
 * Removes a label such as "rows:", which people may type even in a field that is only for the rows.
 */
function stripLabel(text: string, axis: Axis): string {
  const segments = splitIntoSegments(stripComments(text));
  const [segment, ...others] = (segments.ok ? segments.value : []).filter(
    (candidate) => candidate.kind !== 'size',
  );
  const isLabelled = segment?.label?.axis === axis;
  return isLabelled && others.length === 0 && !findStrayWordAfter(segment.span)
    ? getListCandidates(segment.span)[0]
    : text;
}

/**
 * Finds each puzzle's clue lists, checks that the rest of the text can be ignored, and then parses
 * the lists.
 */
export function parseTypedClues(text: string): Result<PuzzleReading>[] {
  const {
    rest: [normalised],
    ...colours
  } = extractPalette([normaliseTypedText(text).replace(URL_PATTERN, '').replace(DATE, 'date')]);
  const tableClues = parseHeadedClueTable(normalised);
  if (tableClues) return [parseClueLists(tableClues, colours)];

  const code = stripComments(normalised);
  const segments = splitIntoSegments(/\d/.test(code) ? code : stripCommentMarkers(normalised));
  const puzzleTexts = segments.ok ? groupIntoPuzzles(segments.value) : segments;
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

function parsePuzzleText(
  { lists, mentions }: PuzzleText,
  context: ClueListContext,
): Result<PuzzleReading> {
  const reading =
    lists.length === 2
      ? parseListPair(lists[0], lists[1], context)
      : parseSingleList(lists[0], context);
  if (!reading.ok || readingAddsUp(reading)) return reading;

  // The clues do not add up. The parser may have misjudged part of the text, so report that part.
  const word = lists.map(({ span }) => findStrayWordAfter(span)).find(Boolean);
  if (word) return fail(describeUnreadableClue(word));
  const guessed = lists.find(
    ({ label, span }, i) => !label && getPrecedingWords(span) !== '' && (i > 0 || lists[1]?.label),
  );
  const areAllBracketed = lists.every(
    ({ label, span }) => !label && findNestedLists(span.text).length > 0,
  );
  if (guessed && !areAllBracketed) return unexplainedSpanError(guessed.span);
  const leftOut = mentions.map((span) => quoteSpan(span));
  return leftOut.length > 0
    ? prependNotes(reading, `I left out ${formatList(leftOut, 3)}.`)
    : reading;
}

function parseSingleList(
  { span, label }: ClueListText,
  context: ClueListContext,
): Result<PuzzleReading> {
  const name = getPrecedingWords(span);
  const labels = findAxisLabels(name);
  // A label such as "Columns, then rows:" names both axes, and gives their order.
  if (new Set(labels.map(({ axis }) => axis)).size === 2)
    return parseCombinedList(span, context, labels[0].axis);
  const reading = parseCombinedList(span, context);
  // A phrase such as "Ducks in a row" is a title, not a label.
  if (!label || (splitWords(name).length > 2 && readingAddsUp(reading))) return reading;
  return fail(
    `I found the ${label.axis} clues but no ${otherAxis(label.axis)} clues. ${LABELS_HELP}`,
  );
}

function parseListPair(
  first: ClueListText,
  second: ClueListText,
  context: ClueListContext,
): Result<PuzzleReading> {
  const label = first.label ?? second.label;
  const firstAxis = first.label?.axis ?? (second.label ? otherAxis(second.label.axis) : 'row');
  const readings = getListCandidates(first.span).flatMap((a) =>
    getListCandidates(second.span).flatMap((b) => {
      if (!label) return parseUnlabelledLists(a, b, context);
      return parseLabelledLists(
        firstAxis === 'row' ? { row: a, column: b } : { row: b, column: a },
        label,
        context,
      );
    }),
  );
  return pickLikeliestReading(readings);
}

/** The first line, if it looks like a title and not like a label, a question, a request or code. */
function findTitle(text: string): string | undefined {
  const line = firstLine(text.trim())
    .replace(/^#+ |^(?:title|name) ?[:=]/i, '')
    .trim();
  const isLabel =
    (findLastAxisLabel(line) ?? parseDimensionName(line)) !== undefined &&
    (splitWords(line).length < 3 || /\d\W+\d/.test(line));
  const isCodeOrRequest =
    /^(?:const|let|var|int|import|from|def|package|using)\b|solve|help|stuck/i.test(line);
  return line.length <= 60 && /^\p{L}[^?=:[{]*$/u.test(line) && !isLabel && !isCodeOrRequest
    ? line
    : undefined;
}

/** Writes a puzzle as one line of text that can be parsed in only one way. */
export function formatTypedClues(puzzle: Puzzle): string {
  const { rows, columns, colours } = puzzle;
  const formatClues = (clues: readonly Clue[]): string =>
    clues.map((clue) => formatClue(clue, colours)).join('; ') + (clues.length === 1 ? ';' : '');
  const clues = `rows: ${formatClues(rows)} columns: ${formatClues(columns)}`;
  return [clues, formatPalette(puzzle), formatGivenCells(puzzle)].filter(Boolean).join(' ');
}
