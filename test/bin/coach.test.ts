import { expect, test } from 'vitest';
import { PAPER_SOLUTION } from '../support/puzzles.ts';
import { EXAMPLE, nonogram } from '../support/terminal.ts';

test.each([
  [PAPER_SOLUTION, 0, { status: 'correct', wrongRows: [], wrongColumns: [] }],
  [PAPER_SOLUTION.with(3, '##..###.##'), 1, { status: 'wrong', wrongRows: [4], wrongColumns: [7] }],
  [PAPER_SOLUTION.with(3, '??????????'), 1, { status: 'incomplete', completable: true }],
  [PAPER_SOLUTION.slice(1), 2, { status: 'invalid' }],
])('check (case %#)', async (rows, exit, expected) => {
  const { status, json } = await nonogram(['check', EXAMPLE, '-', '--json'], {
    input: rows.join('\n'),
  });
  expect({ status, json }).toMatchObject({ status: exit, json: [expected] });
});

test('hint gives the line, the reason and the cells', async () => {
  const input = PAPER_SOLUTION.with(0, '###?...###').join('\n');
  const { json } = await nonogram(['hint', EXAMPLE, '-', '--json'], { input });
  expect(json).toMatchObject([
    {
      status: 'hint',
      line: 'row 1',
      technique: 'finished line',
      cells: [{ row: 1, column: 4, value: '.' }],
      progress: PAPER_SOLUTION,
    },
  ]);
});

test('solve reports the difficulty, and whether line logic is enough', async () => {
  const { json } = await nonogram(['solve', EXAMPLE, '--json']);
  expect(json).toMatchObject([{ difficulty: 'easy', lineSolvable: true }]);
});
