import { WHITE } from '../puzzle/colour.ts';
import { LIMITS } from '../puzzle/limits.ts';
import { AXES, type Axis, lineName } from '../puzzle/line.ts';
import { type About, BLACK, type Clue, type Colour, type Puzzle } from '../puzzle/puzzle.ts';
import { type Failure, fail, ok, type Result } from '../util/result.ts';
import { capitalise, quote, toSafeLine } from '../util/text.ts';
import { NAMED_COLOURS } from './palette.ts';

/** A block as written. `ink` is whatever names its colour there: `PLAIN` when nothing does. */
export interface DraftBlock {
  readonly length: number;
  readonly ink: string;
}

export type DraftClue = readonly DraftBlock[];

export const PLAIN = BLACK.letter;

/** What every format reads, before the checks that all formats share. */
export interface Draft {
  readonly rows: readonly DraftClue[];
  readonly columns: readonly DraftClue[];
  /** The inks that the source declares. */
  readonly inks?: ReadonlyMap<string, Partial<Colour>>;
  readonly background?: string;
  readonly about?: About;
}

/** Longer than any line, yet short enough to add up exactly. */
const LONGEST_NUMBER = 999_999;

const SIDE_LIMIT = `The limit is ${LIMITS.side}×${LIMITS.side} cells.`;

export const lineError = (axis: Axis, index: number, problem: string): Failure =>
  fail(`${capitalise(lineName({ axis, index }))}: ${problem}`);

export const unreadable = (text: string): string =>
  `I cannot read ${quote(text)}. A clue is whole numbers, such as 2 1, or 0 for an empty line.`;

export const tooManyLines = (axis: Axis): Failure =>
  fail(`There are more than ${LIMITS.side} ${axis}s. ${SIDE_LIMIT}`);

/** Why a puzzle of this stated size is refused, if it is. */
export function sizeError(width: number, height: number): Failure | undefined {
  if (width < 1 || height < 1) return fail('A puzzle needs at least one row and one column.');
  if (width <= LIMITS.side && height <= LIMITS.side) return undefined;
  return fail(`This puzzle is ${width}×${height}. ${SIDE_LIMIT}`);
}

/** Zeros may pad a clue at either end, but cannot stand between its blocks. */
export function withoutPadding(clue: DraftClue): DraftClue {
  const first = clue.findIndex((block) => block.length > 0);
  return first < 0 ? [] : clue.slice(first, clue.findLastIndex((block) => block.length > 0) + 1);
}

export function buildPuzzle(draft: Draft): Result<Puzzle> {
  const refusal = sizeError(draft.columns.length, draft.rows.length);
  if (refusal) return refusal;

  const sides = { row: draft.rows.map(withoutPadding), column: draft.columns.map(withoutPadding) };
  const used = { row: inksIn(sides.row), column: inksIn(sides.column) };
  const inks = [...new Set([...(draft.inks?.keys() ?? []), ...used.row, ...used.column])].filter(
    (ink) => used.row.has(ink) || used.column.has(ink),
  );
  if (inks.length > LIMITS.colours) {
    return fail(`This puzzle has ${inks.length} colours. The limit is ${LIMITS.colours}.`);
  }

  // A letter on one side only, and declared nowhere, is a slip of the finger and not a colour.
  const isKnown = (ink: string): boolean =>
    ink === PLAIN || draft.inks?.has(ink) || (used.row.has(ink) && used.column.has(ink));
  for (const axis of AXES) {
    for (const [index, clue] of sides[axis].entries()) {
      const problem = problemIn(clue, isKnown);
      if (problem) return lineError(axis, index, problem);
    }
  }

  const toClue = (clue: DraftClue): Clue =>
    clue.map(({ length, ink }) => ({ length, colour: inks.indexOf(ink) + 1 }));
  const about = Object.entries(draft.about ?? {})
    .map(([key, text]) => [key, toSafeLine(text ?? '', 200)])
    .filter(([, text]) => text !== '');
  return ok({
    rows: sides.row.map(toClue),
    columns: sides.column.map(toClue),
    colours: coloursFor(inks, draft),
    ...(draft.background && draft.background !== WHITE && { background: draft.background }),
    ...(about.length > 0 && { about: Object.fromEntries(about) }),
  });
}

function inksIn(clues: readonly DraftClue[]): Set<string> {
  const inks = new Set<string>();
  for (const clue of clues) for (const block of clue) inks.add(block.ink);
  return inks;
}

function problemIn(clue: DraftClue, isKnown: (ink: string) => boolean): string | undefined {
  if (clue.length > LIMITS.side) return `it has ${clue.length} blocks. ${SIDE_LIMIT}`;
  for (const { length, ink } of clue) {
    if (length === 0) return '0 means an empty line, so it cannot stand between other numbers.';
    if (length > LONGEST_NUMBER) return `a number is far too large. ${SIDE_LIMIT}`;
    if (!isKnown(ink)) {
      return `I cannot read ${quote(`${length}${ink}`)}. A letter after a number is a colour, and the other side has none of that colour.`;
    }
  }
  return undefined;
}

/** Gives each ink a letter of its own and a colour, keeping the source's where it has them. */
function coloursFor(inks: readonly string[], draft: Draft): Colour[] {
  const wishes = inks.map((ink) => {
    const { letter = ink, rgb } = draft.inks?.get(ink) ?? {};
    const usual = [BLACK, ...NAMED_COLOURS].find((named) => named.letter === letter.toLowerCase());
    return { letter: /^[A-Za-z#]$/.test(letter) ? letter : undefined, rgb: rgb ?? usual?.rgb };
  });
  if (wishes.length < 2) return [{ ...BLACK, rgb: wishes.at(0)?.rgb ?? BLACK.rgb }];

  const colours: Colour[] = [];
  for (const wish of wishes) {
    const spare = (key: keyof Colour): string =>
      NAMED_COLOURS.map((named) => named[key]).find((value) =>
        [...wishes, ...colours].every((other) => other[key] !== value),
      ) ?? BLACK[key];
    const taken = colours.some(({ letter }) => letter === wish.letter);
    colours.push({
      letter: wish.letter === undefined || taken ? spare('letter') : wish.letter,
      rgb: wish.rgb ?? spare('rgb'),
    });
  }
  return colours;
}
