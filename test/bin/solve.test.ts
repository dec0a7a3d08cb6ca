import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gridsIn } from '../support/pixels.ts';
import { PAPER, PAPER_SOLUTION, read, TOO_HARD, typed } from '../support/puzzles.ts';
import { scratchFolder } from '../support/scratch.ts';
import { EXAMPLE, nonogram } from '../support/terminal.ts';

const flags = ({ rows, columns }) => ['--rows', rows, '--columns', columns];

test('solve prints the grid, and writes the picture and the model', async () => {
  const cwd = scratchFolder();
  const { status, stdout } = await nonogram(
    ['solve', EXAMPLE, '--png', 'a.png', '--write-model', 'a.mps'],
    { cwd },
  );
  expect(status).toBe(0);
  expect(stdout).toContain(`${PAPER_SOLUTION.join('\n')}\n\nExactly one solution.`);
  expect(await gridsIn(readFileSync(join(cwd, 'a.png')), read(PAPER))).toEqual([PAPER_SOLUTION]);
  expect(readFileSync(join(cwd, 'a.mps'), 'utf8')).toContain('ENDATA');
});

test('standard input is read, and JSON has the promised fields', async () => {
  const { json } = await nonogram(['solve', '-', '--json'], { input: readFileSync(EXAMPLE) });
  expect(json).toMatchObject([
    {
      status: 'unique',
      message: expect.any(String),
      solutions: [PAPER_SOLUTION],
      decidedBy: 'line logic',
      ms: expect.any(Number),
    },
  ]);
});

test.each([
  ['multiple', 0, flags({ rows: '1; 1', columns: '1; 1' })],
  ['solved', 0, [...flags({ rows: '1; 1', columns: '1; 1' }), '--first']],
  ['none', 1, flags({ rows: '2; 0; 0', columns: '1; 0; 1' })],
  ['invalid', 2, flags({ rows: '1; ?', columns: '1' })],
  ['invalid', 2, ['missing.non']],
  ['invalid', 2, [EXAMPLE, '--timeout', 'soon']],
  ['invalid', 2, [EXAMPLE, '--png', 'missing/a.png']],
  ['timeout', 3, [...flags(typed(TOO_HARD)), '--timeout', '0.3']],
])('the status %s exits with %i (case %#)', async (expected, exit, args) => {
  const { status, json } = await nonogram(['solve', ...args, '--json']);
  expect({ status, json }).toMatchObject({ status: exit, json: [{ status: expected }] });
});

test('repairs are listed in the JSON', async () => {
  const rows = PAPER.rows.replace('2 1 2 2', '2 1 2 1');
  const { json } = await nonogram(['solve', ...flags({ ...PAPER, rows }), '--json']);
  expect(json[0].repairs).toContainEqual({ line: 'row 5', from: '2 1 2 1', to: '2 1 2 2' });
});

test('every puzzle of a batch gets a line, and the worst sets the exit status', async () => {
  const { status, json } = await nonogram(['solve', '-', '--json'], {
    input: '$1\n1\n1\n$2\n?\n1\n$3\n0\n1\n',
  });
  expect(json.map((result) => result.status)).toEqual(['unique', 'invalid', 'none']);
  expect(status).toBe(2);
});

test('convert prints another format', async () => {
  const { stdout } = await nonogram(['convert', '-', '--to', 'puzz.link'], { input: '2x1:1//1' });
  expect(stdout).toBe('https://puzz.link/p?nonogram/2/1/1g1\n');
});
