import { expect, test } from 'vitest';
import { parseAnswer } from '../../src/formats/answer.ts';
import { gridText, puzzleFrom } from '../../src/puzzle/grid.ts';
import { gridOf, must } from '../support/puzzles.ts';

const ROWS = ['##.#', '.##.', '.#..'];
const puzzle = puzzleFrom(gridOf(ROWS));
const understood = (text, of = puzzle) => gridText(must(parseAnswer(text, of)));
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
  expect(understood('⬛⬛', puzzleFrom(gridOf(['..'])))).toEqual(['..']);
  expect(understood('⬜⬜', puzzleFrom(gridOf(['##'])))).toEqual(['##']);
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
