import { expect, test } from 'vitest';
import { parseAnswer } from '../../src/formats/answer/parse-answer.ts';
import { derivePuzzle, formatGridRows } from '../../src/puzzle/grid.ts';
import { gridOf, must } from '../support/puzzles.ts';

const ROWS = ['##.#', '.##.', '.#..'];
const puzzle = derivePuzzle(gridOf(ROWS));
const understood = (text, of = puzzle) => formatGridRows(must(parseAnswer(text, of)));
const draw = (filled, blank, cells = '', rows = '\n') =>
  ROWS.map((row) => [...row].map((c) => (c === '#' ? filled : blank)).join(cells)).join(rows);

const PAIRS = [
  ['#', '.'],
  ['X', '-'],
  ['x', 'o'],
  ['O', 'X'],
  ['#', 'x'],
  ['1', '0'],
  ['*', '_'],
  ['█', '░'],
  ['■', '□'],
  ['□', '■'],
  ['＃', '．'],
  ['⬛', '⬜'],
  ['⬜\ufe0f', '⬛\ufe0f'],
  ['🟦', '🟨'],
  ['🟩', '⬛'],
  ['⬛', '❌'],
  [':black_large_square:', ':white_large_square:'],
  [':red_square:', ':black_large_square:'],
  ['<:on:12>', '<:off:34>'],
  ['||⬛||', '||⬜||'],
];
const LAYOUTS = [
  ['', '\n'],
  [' ', '\r\n'],
  ['', ' '],
  ['', '/'],
  [' ', ' / '],
  [',', ';'],
  ['', ''],
  [' ', ' '],
  ['', ' | '],
  ['\t', '\n\n'],
];

test.each(PAIRS)('%s for filled and %s for blank, in any layout', (filled, blank) => {
  for (const layout of LAYOUTS) {
    expect(understood(draw(filled, blank, ...layout)), `${layout}`).toEqual(ROWS);
  }
});

test.each([
  `\`\`\`txt\n${draw('#', '.')}\n\`\`\``,
  `||${draw('#', '.')}||`,
  draw('██', '· '),
  draw('#', ' '),
  '[[1,1,0,1],[0,1,1,0],[0,1,0,0]]',
])('%j is read', (text) => {
  expect(understood(text)).toEqual(ROWS);
});

test('a wrong answer is still read the way that it was meant', () => {
  expect(understood('⬜⬜⬛⬜/⬛⬜⬜⬛/⬜⬛⬛⬛')).toEqual(['##.#', '.##.', '#...']);
  expect(understood(draw('.', '#'))).toEqual(['..#.', '#..#', '#.##']);
});

test('a question mark is undecided, and so is the background beside crosses', () => {
  expect(understood('##.?/????/❓❓❓❓')).toEqual(['##.?', '????', '????']);
  expect(understood('##x./..../....')).toEqual(['##.?', '????', '????']);
  expect(understood('##x#/.##./.#..')).toEqual(ROWS);
});

test('a grid of one symbol is whichever the clues need', () => {
  expect(understood('⬛⬛', derivePuzzle(gridOf(['..'])))).toEqual(['..']);
  expect(understood('⬜⬜', derivePuzzle(gridOf(['##'])))).toEqual(['##']);
});

test.each([
  ['###/###/###/###', 'The answer is 3×4, but the puzzle is 4×3.'],
  ['####\n###\n####', 'Row 2 has 3 cells and should have 4'],
  ['#####', '5 cells on one line, but the puzzle is 4×3'],
  ['##.#/.#%./.#..', 'cannot tell what “%” should mean'],
  [' ', 'no grid'],
])('%j is refused', (text, message) => {
  expect(parseAnswer(text, puzzle).error).toContain(message);
});

test.each([
  'here is mine: ##.#/.##./.#..',
  'Is this right? I got 2 of them wrong before\n##.#\n.##.\n.#..\nthanks!',
  '+----+\n|##.#|\n|.##.|\n|.#..|\n+----+',
  '┌─┬─┬─┬─┐\n│#│#│.│#│\n├─┼─┼─┼─┤\n│.│#│#│.│\n│.│#│.│.│\n└─┴─┴─┴─┘',
  '+---+---+---+---+\n| # | # |   | # |\n+---+---+---+---+\n|   | # | # |   |\n|   | # |   |   |\n+---+---+---+---+',
  '    1 3 1 1\n2 1 # # . #\n  2 . # # .\n  1 . # . .',
  '    1 3 1 1\n2 1 1 1 0 1\n  2 0 1 1 0\n  1 0 1 0 0',
  '  A B C D\n1 # # . #\n2 . # # .\n3 . # . .',
  '   1234\n1. ##.#\n2. .##.\n3. .#..',
  'Row 1: ##.#\nRow 2: .##.\nRow 3: .#..',
  '##.# 2 1\n.##. 2\n.#.. 1',
  '------\n##-#\n-##-\n-#--\n------',
  'x,x,,x\n,x,x,\n,x,,',
  '1;1;;1;\n;1;1;;\n;1;;;',
  '1\t1\t\t1\n\t1\t1\n\t1',
  '1.0,1.0,,1.0\n,1.0,1.0,\n,1.0,,',
  '\t\t1\t3\t1\t1\n2\t1\t#\t#\t\t#\n\t2\t\t#\t#\t\n\t1\t\t#\t\t',
  '##.#\\n.##.\\n.#..',
])('%j is read without its surroundings', (text) => {
  expect(understood(text)).toEqual(ROWS);
});

test.each(['1101\n0110\n0100\n0110', '11010\n01100\n01000', '9 | #.#.\n9 | .#.#\n9 | .#.#'])(
  '%j is not cut down to fit',
  (text) => {
    expect(parseAnswer(text, puzzle).error).toContain('the puzzle is 4×3');
  },
);

test.each([
  ['.#../.#../....', ['?#??', '?#??', '????']],
  ['⬜⬛⬜⬜/⬜⬛⬜⬜/⬜⬜⬜⬜', ['?#??', '?#??', '????']],
  ['##.#/..../....', ['##.#', '.??.', '.??.']],
  ['.#??/????/????', ['.#??', '????', '????']],
  ['##.#/.##./.#..', ROWS],
])('in the progress %j, a blank is untouched unless the grid shows otherwise', (text, rows) => {
  expect(formatGridRows(must(parseAnswer(text, puzzle, 'progress')))).toEqual(rows);
});

test.each(['##.#/____/____', '##-#/..../....', '##.#/░░░░/░░░░'])(
  'of the two blanks in %j, one is crossed and one untouched',
  (text) => {
    expect(understood(text)).toEqual(['##.#', '????', '????']);
  },
);
