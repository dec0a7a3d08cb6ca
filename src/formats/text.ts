import type { Axis } from '../puzzle/line.ts';
import { type Clue, clueText, type Puzzle } from '../puzzle/puzzle.ts';
import type { Result } from '../puzzle/result.ts';
import type { Reading } from './reading.ts';
import { sidesInTable } from './table.ts';
import { makePalette, paletteIn } from './typed/inks.ts';
import { plainCharacters, withoutMarkdown } from './typed/normalise.ts';
import { readSides } from './typed/readings.ts';
import { sidesOf, withoutLabels } from './typed/sides.ts';

/** Clues as people type and paste them. docs/formats.md has the rules. */

const plain = (text: string): string => withoutMarkdown(plainCharacters(text));

/** Row clues and column clues that were given apart. */
export function parseSides(texts: Record<Axis, string>): Result<Reading> {
  const { rest, ...palette } = paletteIn([plain(texts.row), plain(texts.column)]);
  return readSides(
    { row: withoutLabels(rest[0], 'row'), column: withoutLabels(rest[1], 'column') },
    palette,
  );
}

/** A whole puzzle in one text. */
export function parseText(text: string): Result<Reading> {
  const {
    rest: [whole],
    ...palette
  } = paletteIn([plain(text)]);
  const tabled = sidesInTable(whole);
  if (tabled) return readSides(tabled, palette);
  const sides = sidesOf(whole);
  if (!sides.ok) return sides;
  const { title, notes = [] } = sides.value;
  const reading = readSides(sides.value, { ...palette, about: { title } });
  if (!reading.ok) return reading;
  return { ...reading, value: { ...reading.value, notes: [...notes, ...reading.value.notes] } };
}

/** One line that can be read in only one way. */
export function makeText(puzzle: Puzzle): string {
  const { rows, columns, colours } = puzzle;
  const side = (clues: readonly Clue[]): string =>
    clues.map((clue) => clueText(clue, colours)).join('; ') + (clues.length === 1 ? ';' : '');
  return `rows: ${side(rows)} columns: ${side(columns)} ${makePalette(puzzle)}`.trimEnd();
}
