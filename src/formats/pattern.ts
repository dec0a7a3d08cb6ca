import { withGiven } from '../puzzle/given.ts';
import { BLANK } from '../puzzle/grid.ts';
import { clueText, heightOf, type Mark, type Puzzle, widthOf } from '../puzzle/puzzle.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { pluralise } from '../util/text.ts';
import { parseBothSides } from './clue-lines.ts';
import { sizeError } from './draft.ts';
import type { Reading } from './reading.ts';
import { asReading, isSound, noting } from './reading.ts';

/** Game ids of Simon Tatham's Pattern: `WxH:`, then the columns and the rows, then any given squares. */

const ID =
  /(?<![\w.])(\d{1,9})x(\d{1,9})(?:(?::|%3A)(?=[\d.]{0,999}\/)([\w./?]+)(?:(?:,|%2C)([a-z]+))?|(?:#|%23)\d)/i;

export const hasPatternId = (text: string): boolean => ID.test(text);

export function parsePatternId(text: string): Result<Reading> {
  const [, w, h, clues, squares] = ID.exec(text) ?? [];
  if (clues === undefined) {
    return fail('That is a Pattern random seed, which holds no clues. Copy the game ID instead.');
  }
  const [width, height] = [Number(w), Number(h)];
  const refusal = sizeError(width, height);
  if (refusal) return refusal;
  const lines = clues.replaceAll('.', ' ').split('/');
  if (lines.length === width + height) {
    const cutAfter = (columns: number): Result<Reading> =>
      asReading(
        withSquares(parseBothSides(lines.slice(columns), lines.slice(0, columns)), squares),
      );
    const stated = cutAfter(width);
    const turned = noting(
      cutAfter(height),
      `I took ${width}x${height} as the height, then the width.`,
    );
    return !isSound(stated) && isSound(turned) ? turned : stated;
  }
  return fail(
    `A ${width}×${height} Pattern id has ${width + height} clues, but this has ${pluralise(lines.length, 'clue')}.`,
  );
}

export function makePatternId(puzzle: Puzzle): string {
  const lines = [...puzzle.columns, ...puzzle.rows].map((clue) =>
    clue.length > 0 ? clueText(clue, puzzle.colours, '.') : '',
  );
  return `${widthOf(puzzle)}x${heightOf(puzzle)}:${lines.join('/')}${squaresOf(puzzle)}`;
}

/**
 * A letter skips as many open squares as it comes after a, and then gives one: filled if it is a
 * capital. A z only skips.
 */
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const LONGEST_SKIP = LETTERS.length - 1;

function withSquares(parsed: Result<Puzzle>, squares: string | undefined): Result<Puzzle> {
  if (!parsed.ok || !squares) return parsed;
  const area = widthOf(parsed.value) * heightOf(parsed.value);
  const given: Mark[] = [];
  let cell = 0;
  for (const letter of squares) {
    const skip = LETTERS.indexOf(letter.toLowerCase());
    cell += skip;
    if (skip === LONGEST_SKIP || cell >= area) continue;
    given.push({ cell: cell++, value: LETTERS.includes(letter) ? BLANK : 1 });
  }
  return cell === area
    ? ok(withGiven(parsed.value, given))
    : fail(
        `That Pattern id’s given squares cover ${pluralise(cell, 'cell')}, and its grid has ${area}.`,
      );
}

function squaresOf(puzzle: Puzzle): string {
  if (!puzzle.given) return '';
  const skipping = (cells: number): string =>
    'z'.repeat(cells / LONGEST_SKIP) + LETTERS[cells % LONGEST_SKIP];
  let [text, next] = [',', 0];
  for (const { cell, value } of puzzle.given) {
    const letters = skipping(cell - next);
    text += value === BLANK ? letters : letters.replace(/.$/, (last) => last.toUpperCase());
    next = cell + 1;
  }
  return text + skipping(widthOf(puzzle) * heightOf(puzzle) - next).replace(/a$/, '');
}
