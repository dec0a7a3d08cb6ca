import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatGridRows } from '../../src/puzzle/grid.ts';
import { THEME } from '../../src/render/theme.ts';
import { underCursors } from '../support/cursors.ts';
import { pixelsOf } from '../support/pixels.ts';
import { gridOf, PAPER, PAPER_SOLUTION, read } from '../support/puzzles.ts';
import { scratchFolder } from '../support/scratch.ts';
import { blotted, screenshot } from '../support/screenshots.ts';
import { EXAMPLE, nonogram } from '../support/terminal.ts';

const { bytes: input, puzzle, marks, solution } = screenshot();
const lengths = (clues) => clues.map((clue) => clue.map(({ length }) => length));

test('read prints the clues and the marks', async () => {
  expect(await nonogram(['read', '-', '--json'], { input })).toMatchObject({
    status: 0,
    json: [
      {
        status: 'read',
        rows: lengths(puzzle.rows),
        columns: lengths(puzzle.columns),
        marks: formatGridRows(marks),
        doubts: [],
      },
    ],
  });
});

test('a doubtful reading names and marks its lines', async () => {
  const png = join(scratchFolder(), 'a.png');
  const { status, json } = await nonogram(['read', '-', '--json', '--png', png], {
    input: await blotted(read(PAPER), 4),
  });
  expect([status, json[0].status]).toEqual([1, 'doubtful']);
  expect(json[0].doubts).toContain('row 5');
  expect((await pixelsOf(readFileSync(png))).has(THEME.flag)).toBe(true);
});

test('read refuses text, and check needs marks from somewhere', async () => {
  expect(await nonogram(['read', EXAMPLE, '--json'])).toMatchObject({
    status: 2,
    json: [{ status: 'invalid', rows: [] }],
  });
  expect(await nonogram(['check', EXAMPLE])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('second file'),
  });
});

test.each([
  ['solve', { status: 'unique', solutions: [formatGridRows(solution)] }],
  ['check', { status: 'incomplete', completable: true }],
  ['hint', { status: 'hint' }],
])('%s takes a picture', async (command, result) => {
  expect((await nonogram([command, '-', '--json'], { input })).json).toMatchObject([
    { ...result, doubts: [] },
  ]);
});

test('a cell under a cursor is listed and ringed, and decides no verdict', async () => {
  const hidden = await underCursors(read(PAPER), gridOf(PAPER_SOLUTION), 12);
  const doubtfulMarks = [{ row: 2, column: 3 }];
  for (const [command, exit, fields] of [
    ['read', 0, { status: 'read' }],
    ['check', 1, { status: 'incomplete', needsConfirmation: true }],
    ['hint', 0, { status: 'hint', needsConfirmation: true }],
  ]) {
    const png = join(scratchFolder(), 'a.png');
    expect(await nonogram([command, '-', '--json', '--png', png], { input: hidden })).toMatchObject(
      {
        status: exit,
        json: [{ ...fields, doubtfulMarks, message: expect.stringContaining('row 2, column 3') }],
      },
    );
    expect((await pixelsOf(readFileSync(png))).has(THEME.ring)).toBe(true);
  }
});
