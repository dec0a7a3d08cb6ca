import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TWO_WAYS } from '../support/puzzles.ts';
import { scratchFolder } from '../support/scratch.ts';
import { nonogram } from '../support/terminal.ts';

const { text: input, given, solutions } = TWO_WAYS;
const solved = async (clues, ...flags) =>
  (await nonogram(['solve', '-', '--json', ...flags], { input: clues })).json[0];

test('--given takes a grid, or a file that holds one', async () => {
  const file = join(scratchFolder(), 'start');
  writeFileSync(file, given.replaceAll('/', '\r\n'));
  for (const grid of [given, file]) {
    expect(await solved(input, '--given', grid)).toMatchObject({
      status: 'unique',
      solutions: [solutions[0]],
    });
  }
  expect((await solved(input, '--given', 'lost.txt')).message).toContain('no such file');
});

test('--fewest-given gives clues that have only the first solution', async () => {
  const offer = await solved(input, '--fewest-given');
  expect(offer).toMatchObject({
    status: 'multiple',
    fewestGiven: [{ value: '#' }],
    provedLeast: true,
  });
  expect((await solved(offer.clues)).solutions).toEqual([offer.solutions[0]]);
});

test('create --keep-picture changes no cell', async () => {
  const {
    json: [made],
  } = await nonogram(['create', '-', '--keep-picture', '--json'], {
    input: solutions[1].join('\n'),
  });
  expect(made).toMatchObject({ changed: [], provedLeast: true });
  expect((await solved(made.clues)).solutions).toEqual([solutions[1]]);
});
