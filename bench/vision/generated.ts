import { formatGridRows, isSolvedBy } from '../../src/puzzle/grid.ts';
import { AXES, getAxisClues } from '../../src/puzzle/line.ts';
import { range } from '../../src/util/numbers.ts';
import { generateGamePicture } from '../../training/pictures/game.ts';
import { loadTypefaces } from '../../training/pictures/typeface.ts';
import type { PictureCase } from './cases.ts';

/** Far from the seeds of the training examples, so that these styles are new to the networks. */
const FIRST_SEED = 9_000_000;
const MEDIA = ['phone', 'screenshot', 'phone', 'screenshot', 'photo'] as const;

/**
 * Games in random styles, most of them partly played. One in five is a photo, and one in seven is
 * in colour.
 */
export function generatePictureCases(count: number): PictureCase[] {
  const typefaces = loadTypefaces('.');
  return range(count).map((i) => {
    const medium = MEDIA[i % MEDIA.length];
    const colours = i % 7 === 6 ? 3 : 1;
    const options = {
      medium,
      colours,
      size: [15, 10, 15, 20][i % 4],
      progress: [0.5, 0.8, 0, 0.3, 0.6, 1][i % 6],
    };
    const { puzzle, marks, bytes } = generateGamePicture(FIRST_SEED + i, typefaces, options);
    const [rows, columns] = AXES.map((axis) =>
      getAxisClues(puzzle, axis).map((clue) => clue.map(({ length }) => length)),
    );
    return {
      file: `generated-${i}`,
      look: 'generated',
      kind: medium === 'photo' ? 'photo' : 'screenshot',
      state: isSolvedBy(puzzle, marks) ? 'solved' : 'partial',
      colour: colours > 1,
      width: marks.width,
      height: marks.height,
      rows,
      columns,
      marks: formatGridRows({ ...marks, cells: marks.cells.map((value) => Math.min(value, 1)) }),
      bytes: () => bytes,
    };
  });
}
