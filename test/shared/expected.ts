import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { nonogram } from '../support/terminal.ts';

export const sharedPath = (name) =>
  fileURLToPath(new URL(`../../../shared/puzzles/${name}`, import.meta.url));

export const EXPECTED = JSON.parse(readFileSync(sharedPath('expected.json'), 'utf8'));

export const inBlack = (rows) => rows.map((row) => row.replace(/[^.]/g, '#'));

export async function matchesExpected(name) {
  const [result] = (await nonogram(['solve', sharedPath(name), '--json', '--timeout', '100'])).json;
  expect(result.status).toBe(EXPECTED[name].status);
  if (EXPECTED[name].filled) expect(inBlack(result.solutions[0])).toEqual(EXPECTED[name].filled);
}
