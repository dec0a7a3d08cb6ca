import { placeOf } from '../puzzle/grid.ts';
import { isColoured, sizeOf } from '../puzzle/puzzle.ts';
import { count, list } from '../puzzle/words.ts';
import type { Creation } from './create.ts';

/** A headline, then what was done to the picture. */
export function creationText({
  puzzle,
  picture: { width },
  changed,
  difficulty,
}: Creation): string[] {
  const inks = isColoured(puzzle) ? ` in ${puzzle.colours.length} colours` : '';
  const places = changed
    .map((cell) => placeOf(cell, width))
    .map(({ row, column }) => `row ${row} column ${column}`);
  return [
    `A ${sizeOf(puzzle)} puzzle${inks}, ${difficulty}.`,
    changed.length === 0
      ? 'It has one solution and needs no guessing, just as it is.'
      : `I changed ${count(changed.length, 'cell')} so that it has one solution and needs no guessing: ${list(places, 5)}.`,
  ];
}
