import type { Result } from '../../util/result.ts';
import { fail, ok } from '../../util/result.ts';
import type { Label } from '../labels.ts';
import { extentNamed, labelIn, namesGivenCells, partsOf } from '../labels.ts';
import type { StatedSize } from '../stated-size.ts';
import { withoutWrappers } from './code.ts';
import { lineNumberOf, withLinesJoined, withRegularNumbering } from './labelled-lines.ts';
import type { Run } from './runs.ts';
import {
  cutAt,
  firstLine,
  isAssigned,
  isBeforeLabel,
  isBeforeWords,
  nameOf,
  nestedListsIn,
  numbersIn,
  runsIn,
  separatedRuns,
} from './runs.ts';
import { partedBySizes } from './sizes.ts';

/** What each piece of a text is: a list of clues, a stated size, or a number in talk or code. */
export type Piece = { readonly kind: 'size'; readonly size: StatedSize } | Listing;

export interface Listing {
  readonly kind: 'list' | 'mention';
  readonly run: Run;
  readonly label?: Label;
}

/** Room for a batch of a thousand puzzles. */
const MOST_RUNS = 5000;

export function outlineOf(text: string): Result<Piece[]> {
  const parts = partedBySizes(text).map((part) =>
    typeof part === 'string' ? runsIn(withRegularNumbering(withoutWrappers(part))) : part,
  );
  const size = parts.flat().length + nestedListsIn(text).length;
  if (size > MOST_RUNS) return fail('That has too many numbers among words to be a puzzle.');
  return ok(
    parts.flatMap((part): Piece[] =>
      Array.isArray(part)
        ? withOnlyLists(withLinesJoined(part.flatMap(separatedRuns)).flatMap(piecesOf))
        : [{ kind: 'size', size: part }],
    ),
  );
}

/** A piece that is a size only if its side has a list somewhere else. */
type Tentative = Piece & { readonly otherwise?: Listing };

function piecesOf(run: Run, i: number, runs: readonly Run[]): Tentative[] {
  const listing = listingOf(run);
  const whole = sizeIn(run);
  if (whole) return [{ kind: 'size', size: whole, otherwise: listing }];

  // "Rows (6):", over its list.
  const { label } = listing;
  const [counted, number] = /^ *[([](\d+)[)\]] *(?:[:=]|(?=\n(?!\s*[([])))/.exec(run.text) ?? [];
  if (label && counted) {
    const size = { text: nameOf(run) + counted, of: label.axis, numbers: [Number(number)] };
    const rest = { ...run, lead: `${run.lead}:`, text: run.text.slice(counted.length) };
    return [{ kind: 'size', size }, ...(/\d/.test(rest.text) ? [listingOf(rest)] : [])];
  }

  // "Rows: 4", then "Columns: 5" with both lists under it.
  const [head, rest] = cutAt(run, [firstLine(run.text).length]);
  const [previous, size] = [i > 0 ? sizeIn(runs[i - 1]) : undefined, sizeIn(head)];
  const isSecondSize = rest && size && previous && previous.of !== size.of && i === runs.length - 1;
  return isSecondSize ? [{ kind: 'size', size }, listingOf(rest)] : [listing];
}

/** In "rows: 3 columns: 1, 1, 1", the 3 is a clue. */
function withOnlyLists(pieces: readonly Tentative[]): Piece[] {
  const lists = pieces.flatMap((piece) => (piece.kind === 'list' ? piece : []));
  const sides = new Set(lists.map(({ label }) => label?.axis));
  return pieces.map((piece) => {
    const axis = piece.otherwise?.label?.axis;
    return piece.otherwise && axis && !sides.has(axis) && !sides.has(undefined)
      ? piece.otherwise
      : piece;
  });
}

const MOST_BEFORE_A_SIZE = 3;

/** "Width: 5", "n_rows = 4", "size (5, 4)". */
function sizeIn(run: Run): StatedSize | undefined {
  const name = nameOf(run).trim();
  const words = name.replace(/[\s:="']{1,9}$/, '').split(/\s+/);
  const of = extentNamed(words[words.length - 1]) ?? extentNamed(name);
  const shape =
    of === 'either' ? /^ *[([]?[1-9]\d*(?:[, ]+\d+)?[)\]]?[\s,;.]*$/ : /^ *[1-9]\d*[\s,;.)"']*$/;
  if (!of || !shape.test(run.text)) return undefined;

  const next = run.text.includes('\n') ? '' : firstLine(run.after);
  const endsThere = !/\p{L}/u.test(next) || (extentNamed(next) ?? labelIn(next)) !== undefined;
  const isStatement = isAssigned(run) || words.length <= MOST_BEFORE_A_SIZE;
  const text = `${name} ${run.text.trim()}`;
  return endsThere && isStatement ? { text, of, numbers: numbersIn(run.text) } : undefined;
}

function listingOf(run: Run): Listing {
  const label = labelIn(nameOf(run));
  return { kind: isList(run, label) ? 'list' : 'mention', run, label };
}

/** On a line with words, fewer numbers than this are a list only if they are introduced as one. */
const FEWEST_IN_TALK = 5;

function isList(run: Run, label: Label | undefined): boolean {
  const { text } = run;
  const { length } = numbersIn(text);
  const lines = text.split('\n');
  const isOneLineOfMany = lineNumberOf(run) > 1 && !/\n *\d+:/.test(text);
  const isArithmetic = /[*<>]|[\])] *[+-] *\d/.test(text) && text.trim().split('\n').length < 3;
  if (isOneLineOfMany || isArithmetic) return false;

  const ownLines = lines.slice(nameOf(run) === '' ? 0 : 1, isBeforeWords(run) ? -1 : undefined);
  if (ownLines.some((line) => /\d/.test(line))) return true;
  if (length >= FEWEST_IN_TALK || nestedListsIn(text).length > 0) return true;
  if (length < 2) return false;
  if (isAssigned(run)) return label !== undefined || namesGivenCells(nameOf(run));
  const endsThere = lines.length > 1 || !isBeforeWords(run) || isBeforeLabel(run);
  return label !== undefined && endsThere && partsOf(nameOf(run)).length <= 2;
}
