import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertPuzzles } from '../../src/formats/convert.ts';
import { OUTPUT_FORMATS } from '../../src/formats/files/output-formats.ts';
import { parseSource } from '../../src/formats/parse.ts';
import { derivePuzzle } from '../../src/puzzle/grid.ts';
import { anyGrid, gridOf, must, PAPER, read } from '../support/puzzles.ts';

const roundTrip = (puzzles, format) =>
  parseSource({ bytes: Buffer.from(`${must(convertPuzzles(puzzles, format))}\n`) }).map((reading) =>
    must(reading),
  );

test.each(OUTPUT_FORMATS)('%s gives back the puzzles that were written', (format) => {
  fc.assert(
    fc.property(
      fc.array(fc.oneof(anyGrid(3), anyGrid(45)), { minLength: 1, maxLength: 3 }),
      (grids) => {
        const puzzles = grids.map((grid) => derivePuzzle(grid));
        expect(roundTrip(puzzles, format)).toEqual(
          puzzles.map((puzzle) => ({ puzzle, notes: [] })),
        );
      },
    ),
  );
  const long = derivePuzzle(gridOf(['#'.repeat(250), '.'.repeat(250)]));
  expect(roundTrip([long], format)[0].puzzle).toEqual(long);
});

test.each(['non', 'xml', 'json'])('%s keeps the credits', (format) => {
  const puzzle = {
    ...read(PAPER),
    about: { title: '<b> "A" & Ω', author: '007', copyright: '© rows' },
  };
  expect(roundTrip([puzzle], format)[0].puzzle).toEqual(puzzle);
});

test('ids are written as their own programs write them', () => {
  const puzzle = read({ rows: '1; 2 1; 4; 0; 7; 2 3', columns: '1; 2; 3 2; 2 1; 1 2; 2 2; 2' });
  expect(must(convertPuzzles([puzzle], 'pattern'))).toBe(
    '7x6:1/2/3.2/2.1/1.2/2.2/2/1/2.1/4//7/2.3',
  );
  expect(must(convertPuzzles([puzzle], 'puzzlink'))).toBe(
    'https://puzz.link/p?nonogram/7/6/1h2h23g12g21g22g2h1i12h4m7i32h',
  );
});
