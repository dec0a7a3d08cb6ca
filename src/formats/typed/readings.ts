import { LIMITS } from '../../puzzle/limits.ts';
import { AXES, type Axis, across } from '../../puzzle/line.ts';
import { type Puzzle, sizeOf } from '../../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../../util/result.ts';
import { quote } from '../../util/text.ts';
import {
  buildPuzzle,
  type Draft,
  type DraftClue,
  lineError,
  tooManyLines,
  unreadable,
  withoutPadding,
} from '../draft.ts';
import type { Label } from '../labels.ts';
import type { Reading } from '../reading.ts';
import { noting } from '../reading.ts';
import type { Counts, StatedSize } from '../stated-size.ts';
import { contradicted, sizeMismatch } from '../stated-size.ts';
import { uprightClues } from '../table.ts';
import { withDigitsApart } from './digits.ts';
import { markedLines } from './marked.ts';
import { marksIn, SECOND_THOUGHT, type Split, separated, splitAt } from './splits.ts';
import { type Token, tokenize } from './tokens.ts';

/** What it costs a reading to use different separators on its two sides. */
const MIXED_STYLES = 1;
/** What it costs to contain a mistake: less than an unusual style, more than a mixed one. */
const MISTAKE = 1.5;
/** What it costs, on top, for every clue of a side to be too long. */
const ALL_TOO_LONG = 3;

/** So many of the most natural readings are tried with their digits apart. */
const MOST_RESPELLED = 3;

/** A split, with what is needed to weigh it against any split of the other side. */
interface Side extends Split {
  readonly clues: readonly DraftClue[];
  /** The cells that each clue needs; infinite for one that cannot be a clue. */
  readonly spans: readonly number[];
  readonly total: number;
}

interface Pairing {
  readonly row: Side;
  readonly column: Side;
  /** Every clue fits its line, and the totals agree. */
  readonly fits: boolean;
  /** The lower, the more natural. */
  readonly score: number;
}

export type Extras = Omit<Draft, 'rows' | 'columns'> & { readonly sizes?: readonly StatedSize[] };

/** Two lists under labels. One such as "horizontal" is taken the other way if the size says so. */
export function readLabelled(
  texts: Record<Axis, string>,
  { word, axis, isDoubtful }: Label,
  extras: Extras,
): Result<Reading>[] {
  if (!isDoubtful) return [readSides(texts, extras)];
  const took = (side: Axis): string => `I took ${quote(word)} to mean the ${side}s.`;
  return [
    noting(readSides(texts, extras), took(axis)),
    noting(readSides({ row: texts.column, column: texts.row }, extras), took(across(axis))),
  ];
}

/** The most natural reading of two lists of clues, given that they should fit each other. */
export function readSides(texts: Record<Axis, string>, extras: Extras): Result<Reading> {
  const sides = splitBoth(texts);
  if (!sides.ok) return sides;
  const { sizes = [] } = extras;
  const ranked = sides.value.row
    .flatMap((row) => sides.value.column.map((column) => pair(row, column)))
    .sort((a, b) => a.score - b.score || areaOf(a) - areaOf(b));

  const agreeing = ranked.filter((pairing) => !contradicted(sizes, countsOf(pairing)));
  // An odd way of cutting the lists may hit on the stated size by chance.
  const pairings = agreeing[0]?.score < ranked[0].score + MISTAKE ? agreeing : ranked;
  const [best] = pairings;
  const mismatch = sizeMismatch(sizes, countsOf(best));
  if (mismatch) return mismatch;
  const candidates = new Map<string, Puzzle>();
  for (const pairing of contenders(pairings)) {
    const built = build(pairing, extras);
    if (built.ok) candidates.set(JSON.stringify(built.value), built.value);
  }

  const built = build(best, extras);
  if (!built.ok) return built;
  const puzzle = built.value;
  if (candidates.size > (best.fits ? 1 : 0)) {
    return ok({ puzzle, notes: [], candidates: [...candidates.values()] });
  }
  const isDoubtful = pairings.some(
    (other) => other.score === best.score && areaOf(other) !== areaOf(best),
  );
  const blanks = AXES.filter((axis) => best[axis].hasBlankLines).map(
    (axis) => `I took each blank line among the ${axis}s as an empty ${axis}.`,
  );
  const rivals = (best.fits ? [] : pairings.slice(0, MOST_RESPELLED))
    .map((pairing) => build(pairing, extras))
    .flatMap((plain) => (plain.ok ? withDigitsApart(plain.value) : []));
  return ok({
    puzzle,
    notes: isDoubtful ? [readAs(puzzle), ...blanks] : blanks,
    ...(rivals.length > 0 && { rivals }),
  });
}

/** The readings that fit and are as ordinary as any that does, most natural first. */
function contenders(pairings: readonly Pairing[]): Pairing[] {
  const oddness = ({ row, column }: Pairing): number => row.cost + column.cost;
  const fitting = pairings.filter((pairing) => pairing.fits);
  // Beside columns such as "1, 0, 1", the rows "1 1" are one line.
  if (fitting.length > 0 && isSingleLine(fitting[0])) return fitting.slice(0, 1);
  return fitting.filter(
    (pairing) => oddness(pairing) === oddness(fitting[0]) && !isSingleLine(pairing),
  );
}

const isSingleLine = ({ row, column }: Pairing): boolean =>
  row.lines.length === 1 || column.lines.length === 1;

export const HOW_TO_SEPARATE =
  'To leave no doubt, put spaces between blocks and semicolons between lines: 1 2; 3; 0';

export const readAs = (puzzle: Puzzle): string =>
  `These clues can be read in more than one way, and I read them as ${sizeOf(puzzle)}. ${HOW_TO_SEPARATE}`;

function splitBoth(texts: Record<Axis, string>): Result<Record<Axis, Side[]>> {
  const tokens: Record<Axis, Token[]> = { row: [], column: [] };
  for (const axis of AXES) {
    const found = tokenize(texts[axis]);
    if (!found) return tooManyLines(axis);
    if (found.length === 1) return fail(`There are no ${axis} clues. Write 0 for an empty line.`);
    tokens[axis] = found;
  }

  const lists = {
    row: markedLines(tokens.row, 'row'),
    column: markedLines(tokens.column, 'column'),
  };
  const valuesOf = (axis: Axis): Token[] => (lists[axis] ? [] : separated(tokens[axis]));
  const values = { row: valuesOf('row'), column: valuesOf('column') };
  const marks = { row: marksIn(values.row), column: marksIn(values.column) };
  const used = new Set([...marks.row.keys(), ...marks.column.keys()]);
  const sides: Record<Axis, Side[]> = { row: [], column: [] };
  for (const axis of AXES) {
    const marked = lists[axis];
    if (marked && !marked.ok) return marked;
    const cut = (mark: string): Split[] => splitAt(values[axis], marks[axis], mark);
    const splits = marked ? [marked.value] : [...used].flatMap(cut);
    if (!marked && !used.has('\n')) {
      splits.push(...cut('\n').map(({ lines }) => ({ lines, cost: used.size > 0 ? MISTAKE : 0 })));
    }
    if (axis === 'column' && !marked) splits.push(...standingColumns(texts.column));
    // The ordinary reading being over the limit is a refusal, not a reason to try odd ones.
    const ordinary = splits.filter(
      (split) => split.cost === 0 && (!split.mark || marks[axis].has(split.mark)),
    );
    if (ordinary.length > 0 && ordinary.every(({ lines }) => lines.length > LIMITS.side)) {
      return tooManyLines(axis);
    }
    sides[axis] = splits.map(weigh);
  }
  return ok(sides);
}

/** Column clues copied from a spreadsheet may stand upright, as they do above the grid. */
function standingColumns(text: string): Split[] {
  const lines = uprightClues(text)?.map((cells) => tokenize(cells.join(' '))?.slice(0, -1) ?? []);
  return lines ? [{ lines, cost: SECOND_THOUGHT }] : [];
}

function weigh(split: Split): Side {
  const clues = split.lines.map((line) =>
    withoutPadding(line.flatMap((token) => (token.kind === 'block' ? [token.block] : []))),
  );
  let total = 0;
  const spans = clues.map((clue, i) => {
    let span = misplacedIn(split.lines[i])?.kind === 'empty' ? Infinity : 0;
    clue.forEach(({ length, ink }, k) => {
      total += length;
      span += (length || Infinity) + Number(ink === clue[k - 1]?.ink);
    });
    return span;
  });
  return { ...split, clues, spans, total };
}

/** A token that cannot be part of this clue. */
function misplacedIn(line: readonly Token[]): Token | undefined {
  const hasBlocks = line.some((token) => token.kind === 'block');
  return line.find((token) => token.kind !== 'block' && (token.kind !== 'empty' || hasBlocks));
}

function pair(row: Side, column: Side): Pairing {
  const shareTooLong = ({ spans }: Side, room: number): number =>
    spans.filter((span) => span > room).length / spans.length;
  const misfit = shareTooLong(row, column.lines.length) + shareTooLong(column, row.lines.length);
  const fits = misfit === 0 && row.total === column.total;
  const isMixed = row.mark && column.mark && row.mark !== column.mark;
  const penalty = (isMixed ? MIXED_STYLES : 0) + (fits ? 0 : MISTAKE) + ALL_TOO_LONG * misfit;
  return { row, column, fits, score: row.cost + column.cost + penalty };
}

const countsOf = ({ row, column }: Pairing): Counts => ({
  row: row.lines.length,
  column: column.lines.length,
});

const areaOf = ({ row, column }: Pairing): number => row.lines.length * column.lines.length;

function build(pairing: Pairing, extras: Extras): Result<Puzzle> {
  for (const axis of AXES) {
    for (const [index, line] of pairing[axis].lines.entries()) {
      const token = misplacedIn(line);
      if (token) return lineError(axis, index, unreadable(token.text));
    }
  }
  return buildPuzzle({ ...extras, rows: pairing.row.clues, columns: pairing.column.clues });
}
