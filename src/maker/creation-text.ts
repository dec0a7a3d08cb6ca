import { offerText } from '../coach/given-words.ts';
import { withGiven } from '../puzzle/given.ts';
import { placeOf } from '../puzzle/grid.ts';
import { isColoured, sizeOf } from '../puzzle/puzzle.ts';
import { formatList, pluralise } from '../util/text.ts';
import type { Creation } from './create.ts';

/**
 * Returns a headline, and then lines that say what was done to the picture. `howToKeep` tells the
 * user how to keep the picture unchanged.
 */
export function creationText(creation: Creation, howToKeep: string): string[] {
  const { puzzle, difficulty } = creation;
  const inColours = isColoured(puzzle) ? ` in ${puzzle.colours.length} colours` : '';
  return [
    `A ${sizeOf(puzzle)} puzzle${inColours}, ${difficulty}.`,
    ...describeChanges(creation, howToKeep),
  ];
}

function describeChanges(
  { puzzle, picture, changed, giving, difficulty }: Creation,
  howToKeep: string,
): string[] {
  if (giving && giving.marks.length > 0) {
    return ['The picture is unchanged.', ...offerText(withGiven(puzzle, []), giving)];
  }
  if (changed.length === 0) {
    const guessing = difficulty === 'needs trial and error' ? '' : ' and needs no guessing';
    return [`It has one solution${guessing}, just as it is.`];
  }
  const places = changed
    .map((cell) => placeOf(cell, picture.width))
    .map(({ row, column }) => `row ${row} column ${column}`);
  return [
    `I changed ${pluralise(changed.length, 'cell')} so that it has one solution and needs no guessing: ${formatList(places, 5)}.`,
    `To have a few cells given in advance instead, ${howToKeep}.`,
  ];
}
