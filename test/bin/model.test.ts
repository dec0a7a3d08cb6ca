import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { EXAMPLE, nonogram } from '../support/terminal.ts';

test('model compares the three models, and draws the weaker ones as a blur', async () => {
  const cwd = scratchFolder();
  const { status, json } = await nonogram(['model', EXAMPLE, '--json', '--png', 'a.png'], { cwd });
  expect(status).toBe(0);
  expect(json[0].models).toEqual([
    {
      method: 'aggregated',
      variables: 466,
      constraints: 1906,
      lpObjective: 46,
      fractionalCells: 44,
    },
    { method: 'paper', variables: 466, constraints: 2416, lpObjective: 47.41, fractionalCells: 60 },
    { method: 'milp', variables: 176, constraints: 642, lpObjective: 70, fractionalCells: 0 },
  ]);

  // In each panel, the cell in row 3 and column 4, which is filled in the solution.
  const { data, info } = await sharp(readFileSync(join(cwd, 'a.png')))
    .greyscale()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const shades = [0, 1, 2].map((panel) => data[164 * info.width + 140 + 352 * panel]);
  expect(shades.map((grey) => (grey < 50 ? 'dark' : grey < 245 ? 'grey' : 'white'))).toEqual([
    'grey',
    'grey',
    'dark',
  ]);
});

test('a model that cannot be built has a message in place of its figures', async () => {
  const cwd = scratchFolder();
  const { json } = await nonogram(['model', '-', '--json', '--png', 'a.png'], {
    cwd,
    input: 'rows: 4; 1 columns: 1; 1',
  });
  const message = 'Row 1 (4) needs 4 cells but has 2.';
  expect(json[0].models).toEqual(
    ['aggregated', 'paper', 'milp'].map((method) => ({ method, message })),
  );
  expect(json[0].message).toContain('No picture was written');
  expect(existsSync(join(cwd, 'a.png'))).toBe(false);
});

test('a solve that ran HiGHS gives its model', async () => {
  const { json } = await nonogram(['solve', EXAMPLE, '--method', 'milp', '--json']);
  expect(json[0].model).toEqual({ method: 'milp', variables: 176, constraints: 642, nodes: 0 });
});
