import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read, typed } from '../support/puzzles.ts';

const page = readFileSync(new URL('../../docs/formats.md', import.meta.url), 'utf8');
const examples = Array.from(page.matchAll(/```text\n(.*?)```/gs), ([, text]) => text);

test('every example in docs/formats.md is the puzzle that the page says', () => {
  expect(examples.length).toBeGreaterThan(5);
  for (const text of examples) {
    expect(typed(read({ text })), text).toEqual({ rows: '1 1; 0; 3; 1', columns: '1 1; 2; 1 1' });
  }
});
