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

/** Clues as people type and paste them. docs/formats.md has the rules. */

const ADDRESS = /\b(?:https?:\/\/|www\.)[^\s>]+|\b[a-z\d-]{1,63}\.(?:com|org|net|io)\/\S*/gi;

const DATE = /(?<![\d/.-])(?:\d\d?([/.-])\d\d?\1\d{4}|\d{4}-\d\d-\d\d)(?!\d)/g;

/** Row clues and column clues that were given apart. */
export function parseSides(texts: Record<Axis, string>): Result<Reading> {
  const { rest, ...palette } = paletteIn([plainText(texts.row), plainText(texts.column)]);
  return readSides(
    { row: withoutLabel(rest[0], 'row'), column: withoutLabel(rest[1], 'column') },
    palette,
  );
}

/** A side given in a field of its own may still carry its label. */
function withoutLabel(text: string, axis: Axis): string {
  const outline = outlineOf(withoutComments(text));
  const [piece, ...others] = (outline.ok ? outline.value : []).filter((own) => own.kind !== 'size');
  const isLabelled = piece?.label?.axis === axis;
  return isLabelled && others.length === 0 && !wordAfter(piece.run)
    ? extentsOf(piece.run)[0]
    : text;
}

/** Finds each puzzle's lists, accounts for the rest of the text, and then reads the lists. */
export function parseText(text: string): Result<Reading>[] {
  const {
    rest: [whole],
    ...palette
  } = paletteIn([plainText(text).replace(ADDRESS, '').replace(DATE, 'date')]);
  const headed = sidesUnderHeadings(whole);
  if (headed) return [readSides(headed, palette)];

  const code = withoutComments(whole);
  const outline = outlineOf(/\d/.test(code) ? code : uncommented(whole));
  const portions = outline.ok ? portionsOf(outline.value) : outline;
  if (!portions.ok) {
    const address = text.match(ADDRESS)?.[0];
    if (!address || /\d.*\d/s.test(whole)) return [portions];
    return [
      fail(
        `I do not open web addresses, and ${quote(address)} does not hold its clues. Send a screenshot of the puzzle instead.`,
      ),
    ];
  }
  const about = portions.value.length === 1 ? { title: titleIn(whole) } : undefined;
  return portions.value.map((portion) =>
    readPortion(portion, { ...palette, about, sizes: portion.sizes }),
  );
}

function readPortion({ lists, mentions }: Portion, extras: Extras): Result<Reading> {
  const reading =
    lists.length === 2 ? readPair(lists[0], lists[1], extras) : readOne(lists[0], extras);
  if (!reading.ok || isSound(reading)) return reading;

  // The clues do not add up, and the fault may be the reader's.
  const word = lists.map(({ run }) => wordAfter(run)).find(Boolean);
  if (word) return fail(unreadable(word));
  const guessed = lists.find(
    ({ label, run }, i) => !label && nameOf(run) !== '' && (i > 0 || lists[1]?.label),
  );
  const areTwins = lists.every(({ label, run }) => !label && nestedListsIn(run.text).length > 0);
  if (guessed && !areTwins) return unaccounted(guessed.run);
  const leftOut = mentions.map((run) => quoted(run));
  return leftOut.length > 0 ? noting(reading, `I left out ${formatList(leftOut, 3)}.`) : reading;
}

function readOne({ run, label }: Listing, extras: Extras): Result<Reading> {
  const name = nameOf(run);
  const labels = labelsIn(name);
  // "Columns, then rows:"
  if (new Set(labels.map(({ axis }) => axis)).size === 2)
    return readWhole(run, extras, labels[0].axis);
  const whole = readWhole(run, extras);
  // "Ducks in a row" is a title.
  if (!label || (partsOf(name).length > 2 && isSound(whole))) return whole;
  return fail(
    `I found the ${label.axis} clues but no ${across(label.axis)} clues. ${HOW_TO_LABEL}`,
  );
}

function readPair(first: Listing, second: Listing, extras: Extras): Result<Reading> {
  const label = first.label ?? second.label;
  const order = first.label?.axis ?? (second.label ? across(second.label.axis) : 'row');
  const readings = extentsOf(first.run).flatMap((a) =>
    extentsOf(second.run).flatMap((b) => {
      if (!label) return readUnlabelled(a, b, extras);
      return readLabelled(
        order === 'row' ? { row: a, column: b } : { row: b, column: a },
        label,
        extras,
      );
    }),
  );
  return likeliest(readings);
}

/** A heading names the puzzle; a question, a request or a line of code does not. */
function titleIn(text: string): string | undefined {
  const line = firstLine(text.trim())
    .replace(/^#+ |^(?:title|name) ?[:=]/i, '')
    .trim();
  const isLabel =
    (labelIn(line) ?? extentNamed(line)) !== undefined &&
    (partsOf(line).length < 3 || /\d\W+\d/.test(line));
  const isOther = /^(?:const|let|var|int|import|from|def|package|using)\b|solve|help|stuck/i.test(
    line,
  );
  return line.length <= 60 && /^\p{L}[^?=:[{]*$/u.test(line) && !isLabel && !isOther
    ? line
    : undefined;
}

/** One line that can be read in only one way. */
export function makeText(puzzle: Puzzle): string {
  const { rows, columns, colours } = puzzle;
  const side = (clues: readonly Clue[]): string =>
    clues.map((clue) => clueText(clue, colours)).join('; ') + (clues.length === 1 ? ';' : '');
  const clues = `rows: ${side(rows)} columns: ${side(columns)}`;
  return [clues, makePalette(puzzle), makeGiven(puzzle)].filter(Boolean).join(' ');
}
