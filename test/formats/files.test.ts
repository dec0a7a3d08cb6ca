import { expect, test } from 'vitest';
import { parseSource } from '../../src/formats/parse.ts';
import { read, typed } from '../support/puzzles.ts';

const CLUES = { rows: '1 1; 0; 3; 1', columns: '1 1; 2; 1 1' };
const file = (text, name?) => ({ bytes: Buffer.from(text), name });

const FILES = [
  ['a.non', 'width 3\nheight 4\n\nrows\n1,1\n0\n3\n1\n\ncolumns\n1,1\n2\n1,1\n'],
  [
    'a.non',
    'height 4\nwidth 3\ncolumns\n\n1,1\n2\n1,1\nrows\n1,1\n\n3\n1\n\nmaxrule 9\ngoal "111111111111"\n',
  ],
  ['a.json', '{"columns": [[1, 1], [2], [1, 1]], "rows": [[1, 1], [0], [3], [1]]}'],
  ['a.json', '{"rowClues": ["1 1", "", "3", "1"], "cols": [[1, 1], 2, [1, 1]]}'],
];

test.each(FILES)('%s is read with its name and without (case %#)', (name, text) => {
  expect(typed(read(file(text, name)))).toEqual(CLUES);
  expect(typed(read(file(text)))).toEqual(CLUES);
});

test('a .non file keeps its credits', () => {
  const text = `title "Tom &amp; Ann"\nby "Zoë"\ncopyright "&copy; 2020"\nlicense MIT\n${FILES[0][1]}`;
  expect(read(file(text)).about).toEqual({
    title: 'Tom & Ann',
    author: 'Zoë',
    copyright: '© 2020',
    license: 'MIT',
  });
});

test.each([
  ['width 1\nheight 3\nrows\n1\n1\ncolumns\n2', 'says height 3 but lists 2 rows'],
  ['width 1\nheight 1\nrows\n1', 'no “columns” section'],
  ['width 1\nheight 1\nrows\n1\ncolumns\n1.5', 'Column 1: I cannot read “1.5”'],
  ['width 9000\nheight 9000\nrows\n', 'The limit is 250×250'],
  ['{"rows": [[1]]}', 'needs "columns"'],
  ['{"rows": [[1], [-2]], "columns": [[1]]}', 'Row 2: I cannot read “-2”'],
  ['', 'empty'],
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR and so on', 'not a text file'],
])('%j is refused: %s', (text, reason) => {
  expect(parseSource(file(text))[0].error).toContain(reason);
});
