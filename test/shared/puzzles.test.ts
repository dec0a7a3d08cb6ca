import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import brought from '../fixtures/brought.json' with { type: 'json' };
import cases from '../fixtures/typed.json' with { type: 'json' };
import { nonogram } from '../support/terminal.ts';
import { EXPECTED, matchesExpected, sharedPath } from './expected.ts';

test.each(Object.keys(EXPECTED))('%s', matchesExpected);

test('the typed cases that the tests hold are the shared ones', () => {
  expect(cases).toEqual(JSON.parse(readFileSync(sharedPath('typed.json'), 'utf8')));
});

test('so are the brought ones', () => {
  expect(brought).toEqual(JSON.parse(readFileSync(sharedPath('brought.json'), 'utf8')));
});

test('every puzzle of the tournament is solved', { timeout: 900_000 }, async () => {
  const { status, json } = await nonogram([
    'solve',
    sharedPath('tournament/taai2019.txt'),
    '--first',
    '--json',
  ]);
  expect(status).toBe(0);
  expect(json.filter(({ solutions }) => solutions.length === 1)).toHaveLength(1000);
});
