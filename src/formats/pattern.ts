import { clueText, heightOf, type Puzzle, widthOf } from '../puzzle/puzzle.ts';
import { fail, type Result } from '../puzzle/result.ts';
import { count } from '../puzzle/words.ts';
import { parseBothSides } from './clue-lines.ts';
import { sizeError } from './draft.ts';
import type { Reading } from './reading.ts';
import { asReading, isSound, noting } from './reading.ts';

/** Game ids of Simon Tatham's Pattern: `WxH:`, then the columns and the rows. */

const ID =
  /(?<![\w.])(\d{1,9})x(\d{1,9})(?:(?::|%3A)(?=[\d.]{0,999}\/)([\w./?]+)(,[a-z]+)?|(?:#|%23)\d)/i;

export const hasPatternId = (text: string): boolean => ID.test(text);

export function parsePatternId(text: string): Result<Reading> {
  const [, w, h, clues, givens] = ID.exec(text) ?? [];
  if (clues === undefined) {
    return fail('That is a Pattern random seed, which holds no clues. Copy the game ID instead.');
  }
  if (givens) return fail('Pattern games with squares given in advance are not supported.');
  const [width, height] = [Number(w), Number(h)];
  const refusal = sizeError(width, height);
  if (refusal) return refusal;
  const lines = clues.replaceAll('.', ' ').split('/');
  if (lines.length === width + height) {
    const cutAfter = (columns: number): Result<Reading> =>
      asReading(parseBothSides(lines.slice(columns), lines.slice(0, columns)));
    const stated = cutAfter(width);
    const turned = noting(
      cutAfter(height),
      `I took ${width}x${height} as the height, then the width.`,
    );
    return !isSound(stated) && isSound(turned) ? turned : stated;
  }
  return fail(
    `A ${width}×${height} Pattern id has ${width + height} clues, but this has ${count(lines.length, 'clue')}.`,
  );
}

export function makePatternId(puzzle: Puzzle): string {
  const lines = [...puzzle.columns, ...puzzle.rows].map((clue) =>
    clue.length > 0 ? clueText(clue, puzzle.colours, '.') : '',
  );
  return `${widthOf(puzzle)}x${heightOf(puzzle)}:${lines.join('/')}`;
}
