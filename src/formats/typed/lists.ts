import { AXES } from '../../puzzle/line.ts';
import { maxBy, range } from '../../util/numbers.ts';
import type { Failure, Result } from '../../util/result.ts';
import { fail, ok } from '../../util/result.ts';
import { quote } from '../../util/text.ts';
import { HOW_TO_GIVE } from '../given.ts';
import type { Label } from '../labels.ts';
import { labelIn, namesSolution, partsOf } from '../labels.ts';
import type { StatedSize } from '../stated-size.ts';
import type { Listing, Piece } from './outline.ts';
import type { Run } from './runs.ts';
import { firstLine, lastLine, nameOf, numbersIn } from './runs.ts';

/** Picks each puzzle's two lists from an outline, and accounts for every other piece. */

/** One puzzle's share of a text. */
export interface Portion {
  /** Two, or one that holds both sides. */
  readonly lists: readonly Listing[];
  readonly sizes: readonly StatedSize[];
  /** The numbers that were taken for talk or code. */
  readonly mentions: readonly Run[];
}

export const HOW_TO_LABEL = 'Label both halves, as in: rows: 1 1, 3 columns: 2, 1, 2';

const isListing = (piece: Piece): piece is Listing => piece.kind !== 'size';

/** The run with the words that lead to it, as it was written. */
export const quoted = (run: Run): string =>
  quote(
    `${lastLine(run.lead).slice(-20) || `${nameOf(run).slice(-20)} `}${run.text}${firstLine(run.after)}`,
  );

export function portionsOf(outline: readonly Piece[]): Result<Portion[]> {
  const pieces = withTrailingLabels(outline);
  const chosen = chosenLists(pieces.filter(isListing));
  if (!chosen.ok) return chosen;

  const ends = chosen.value.map((lists) => pieces.indexOf(lists[lists.length - 1]) + 1);
  return ok(
    chosen.value.map((lists, i) => {
      const own = pieces.slice(ends[i - 1] ?? 0, i + 1 < ends.length ? ends[i] : undefined);
      return {
        lists,
        sizes: own.flatMap((piece) => (piece.kind === 'size' ? piece.size : [])),
        mentions: own
          .filter(isListing)
          .flatMap((piece) => (lists.includes(piece) ? [] : piece.run)),
      };
    }),
  );
}

/** In "1 1, 3 (rows)", a label follows its list. */
function withTrailingLabels(pieces: readonly Piece[]): readonly Piece[] {
  const lists = pieces.filter(isListing).filter(({ kind }) => kind === 'list');
  const trailing = ({ run }: Listing): Label | undefined =>
    run.text.endsWith('\n') ? undefined : labelIn(firstLine(run.after));
  if (lists.length !== 2 || lists[0].label || !lists.every(trailing)) return pieces;
  return pieces.map((piece) =>
    piece.kind === 'list' ? { ...piece, label: trailing(piece) } : piece,
  );
}

const MOST_IN_NAME = 3;

/** A stored solution is left out, but not clues that follow "what is the answer to". */
function isSolution({ run, label }: Listing): boolean {
  const name = nameOf(run);
  return !label && namesSolution(name) && partsOf(name).length <= MOST_IN_NAME;
}

/** With no list for a side, "the rows are 1, 1" is one after all. */
function bestMentions(listings: readonly Listing[], lists: readonly Listing[]): Listing[] {
  if (lists.some(({ label }) => !label)) return [];
  return AXES.flatMap((axis) => {
    const own = listings.filter(({ label }) => label?.axis === axis);
    const isLacking = own.length > 0 && own.every(({ kind }) => kind === 'mention');
    return isLacking ? maxBy(own, ({ run }) => numbersIn(run.text).length) : [];
  });
}

function chosenLists(listings: readonly Listing[]): Result<Listing[][]> {
  const plain = listings.filter((listing) => listing.kind === 'list' && !isSolution(listing));
  const chosen = new Set([...plain, ...bestMentions(listings, plain)]);
  const lists = listings.filter((listing) => chosen.has(listing));
  if (lists.length === 0) return fail(`I found no clues in that. ${HOW_TO_LABEL}`);
  if (lists.length === 1) return ok([lists]);

  const pairs = inPairs(lists);
  const nameless =
    lists.length > 2 && lists.some(({ label }) => label) && lists.find(({ label }) => !label);
  const unpaired = pairs.find(([a, b]) => !b || (a.label && a.label.axis === b.label?.axis))?.[0];
  const odd = nameless || unpaired;
  return odd ? unaccounted(odd.run) : ok(pairs);
}

const inPairs = <T>(items: readonly T[]): T[][] =>
  range(Math.ceil(items.length / 2)).map((i) => items.slice(2 * i, 2 * i + 2));

export const unaccounted = (run: Run): Failure =>
  fail(
    `I cannot tell what ${quoted(run)} is. Give only the rows and the columns, each under its label. ${HOW_TO_GIVE}`,
  );
