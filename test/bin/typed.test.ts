import { expect, test } from 'vitest';
import cases from '../fixtures/typed.json' with { type: 'json' };
import { nonogram } from '../support/terminal.ts';

test.each(cases)(
  'in the terminal: $name',
  async ({ text, rows, columns, status, solution, mentions = [] }) => {
    const args = text ? ['-'] : ['--rows', rows, '--columns', columns];
    const [result] = (await nonogram(['solve', ...args, '--json'], { input: text })).json;
    expect(result.status).toBe(status);
    for (const words of mentions) expect(result.message.toLowerCase()).toContain(words);
    if (solution) expect(result.solutions).toEqual([solution]);
  },
);
