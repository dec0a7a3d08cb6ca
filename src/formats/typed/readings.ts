import { LIMITS } from '../../puzzle/limits.ts';
import { AXES, type Axis } from '../../puzzle/line.ts';
import { type Puzzle, sizeOf } from '../../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../../puzzle/result.ts';
import {
  buildPuzzle,
  type Draft,
  type DraftClue,
  lineError,
  tooManyLines,
  unreadable,
  withoutPadding,
} from '../draft.ts';
import type { Reading } from '../reading.ts';
import { transposed } from '../table.ts';
import { markedLines, marksIn, SECOND_THOUGHT, type Split, separated, splitAt } from './splits.ts';
import { type Token, tokenize } from './tokens.ts';

/** What it costs a reading to use different separators on its two sides. */
const MIXED_STYLES = 1;
/** What it costs to contain a mistake: less than an unusual style, more than a mixed one. */
const MISTAKE = 1.5;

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
  readonly cost: number;
  readonly mistakes: number;
  readonly score: number;
}

export type Extras = Omit<Draft, 'rows' | 'columns'>;

/** The most natural reading of two lists of clues, given that they should fit each other. */
export function readSides(texts: Record<Axis, string>, extras: Extras): Result<Reading> {
  const sides = splitBoth(texts);
  if (!sides.ok) return sides;
  const pairings = sides.value.row
    .flatMap((row) => sides.value.column.map((column) => pair(row, column)))
    .sort((a, b) => a.score - b.score || areaOf(a) - areaOf(b));

  const [best] = pairings;
  const flawless = pairings.filter((pairing) => pairing.mistakes === 0);
  const rivals = new Map<string, Puzzle>();
  for (const pairing of flawless.filter(({ cost }) => cost === flawless[0].cost)) {
    const built = build(pairing, extras);
    if (built.ok) rivals.set(JSON.stringify(built.value), built.value);
  }

  const built = build(best, extras);
  if (!built.ok) return built;
  const puzzle = built.value;
  if (rivals.size > (best.mistakes === 0 ? 1 : 0)) {
    return ok({ puzzle, notes: [], rivals: [...rivals.values()] });
  }
  const isDoubtful = pairings.some(
    (other) => other.score === best.score && areaOf(other) !== areaOf(best),
  );
  return ok({ puzzle, notes: isDoubtful ? [readAs(puzzle)] : [] });
}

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

  const values = { row: separated(tokens.row), column: separated(tokens.column) };
  const marks = { row: marksIn(values.row), column: marksIn(values.column) };
  const styles = [...new Set(['\n', ...marks.row.keys(), ...marks.column.keys()])];
  const sides: Record<Axis, Side[]> = { row: [], column: [] };
  for (const axis of AXES) {
    const marked = markedLines(tokens[axis], axis);
    if (marked && !marked.ok) return marked;
    const splits = marked
      ? [marked.value]
      : styles.flatMap((mark) => splitAt(values[axis], marks[axis], mark));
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
  const lines = transposed(text)?.map((cells) => tokenize(cells.join(' '))?.slice(0, -1) ?? []);
  return lines ? [{ lines, cost: SECOND_THOUGHT }] : [];
}

function weigh(split: Split): Side {
  const clues = split.lines.map((line) =>
    withoutPadding(line.flatMap((token) => (token.kind === 'block' ? [token.block] : []))),
  );
  let total = 0;
  const spans = clues.map((clue, i) => {
    let span = misplacedIn(split.lines[i]) ? Infinity : 0;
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
  const misfits = (side: Side, room: number): number =>
    side.spans.filter((span) => span > room).length;
  const isMixed = row.mark && column.mark && row.mark !== column.mark;
  const cost = row.cost + column.cost + (isMixed ? MIXED_STYLES : 0);
  const mistakes =
    misfits(row, column.lines.length) +
    misfits(column, row.lines.length) +
    Number(row.total !== column.total);
  // One long line that cannot fit is no likelier than many short ones that cannot.
  const lumped = [row, column].filter(({ lines }) => lines.length === 1).length;
  const score = cost + MISTAKE * mistakes + (mistakes > 0 ? SECOND_THOUGHT * lumped : 0);
  return { row, column, cost, mistakes, score };
}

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
