import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read, typed } from '../support/puzzles.ts';

const page = readFileSync(new URL('../../docs/formats.md', import.meta.url), 'utf8');

test.each([
  ['text', { rows: '1 1; 0; 3; 1', columns: '1 1; 2; 1 1' }],
  ['colour', { rows: '2r 1b; 0; 1b 1b', columns: '1r 1b; 1r; 1b 1b' }],
])('every %s example in docs/formats.md is the puzzle that the page says', (kind, clues) => {
  const examples = Array.from(
    page.matchAll(new RegExp(`\`{3}${kind}\\r?\\n(.*?)\`{3}`, 'gs')),
    ([, text]) => text,
  );
  expect(examples.length).toBeGreaterThan(1);
  for (const text of examples) expect(typed(read({ text })), text).toEqual(clues);
});
