import { type Clue, heightOf, type Puzzle, widthOf } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { quote } from '../util/text.ts';
import { buildPuzzle, type DraftClue, PLAIN, sizeError } from './draft.ts';

/**
 * puzz.link addresses, decoded here and never fetched. Each column, then each row, has a slot for
 * every block that could fit in it, filled last block first.
 */

const ADDRESS =
  /(?:\/p(?:\.html)?\?([a-z]{1,30})|\bnonogram)(?:_edit)?\/(\d{1,9})\/(\d{1,9})\/([\w+.-]*)/;

/** The letters g to z skip 1 to 20 slots. Read in base 36, g is 16. */
const SKIP_BASE = 15;
const LONGEST_SKIP = 20;

const slotsFor = (length: number): number => Math.ceil(length / 2);

export const hasPuzzLink = (text: string): boolean => ADDRESS.test(text);

export function parsePuzzLink(text: string): Result<Puzzle> {
  const [, genre = 'nonogram', w, h, data = ''] = ADDRESS.exec(text) ?? [];
  if (genre !== 'nonogram') {
    return fail(`That address is of a ${quote(genre)} puzzle, not a nonogram.`);
  }
  const [width, height] = [Number(w), Number(h)];
  const refusal = sizeError(width, height);
  if (refusal) return refusal;

  const firstRowSlot = width * slotsFor(height);
  const slots = Array<number>(firstRowSlot + height * slotsFor(width)).fill(0);
  let at = 0;
  for (const [code] of data.replace(/\.$/, '').matchAll(/-[\da-f]{2}|./g)) {
    if (/^[g-z]$/.test(code)) at += Number.parseInt(code, 36) - SKIP_BASE;
    else if (!/[\da-f]$/.test(code)) {
      return fail(`I cannot read ${quote(code)} in that puzz.link address.`);
    } else if (at >= slots.length) {
      return fail(`That address has more clues than fit ${width}×${height}.`);
    } else slots[at++] = Math.abs(Number.parseInt(code, 16));
  }
  if (at < slots.length - slotsFor(width)) return fail('That puzz.link address is cut short.');

  const side = (start: number, lines: number, size: number): DraftClue[] =>
    Array.from({ length: lines }, (_, i) =>
      slots
        .slice(start + i * size, start + (i + 1) * size)
        .filter((length) => length > 0)
        .map((length) => ({ length, ink: PLAIN }))
        .reverse(),
    );
  return buildPuzzle({
    columns: side(0, width, slotsFor(height)),
    rows: side(firstRowSlot, height, slotsFor(width)),
  });
}

export function makePuzzLink(puzzle: Puzzle): Result<string> {
  const [width, height] = [widthOf(puzzle), heightOf(puzzle)];
  const lines = (clues: readonly Clue[], length: number): [Clue, number][] =>
    clues.map((clue) => [clue, slotsFor(length)]);
  let data = '';
  let empty = 0;
  const skipEmpty = (): void => {
    for (; empty > 0; empty -= Math.min(empty, LONGEST_SKIP)) {
      data += (SKIP_BASE + Math.min(empty, LONGEST_SKIP)).toString(36);
    }
  };
  for (const [clue, slots] of [...lines(puzzle.columns, height), ...lines(puzzle.rows, width)]) {
    if (clue.length > slots || clue.some(({ length }) => length > 0xff)) {
      return fail('A puzz.link address cannot hold a clue that is too long for its line.');
    }
    for (const { length } of clue.toReversed()) {
      skipEmpty();
      data += `${length > 0xf ? '-' : ''}${length.toString(16)}`;
    }
    empty += slots - clue.length;
  }
  skipEmpty();
  return ok(`https://puzz.link/p?nonogram/${width}/${height}/${data}`);
}
