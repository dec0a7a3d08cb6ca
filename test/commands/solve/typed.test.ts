import { expect, test } from 'vitest';
import cases from '../../fixtures/typed.json' with { type: 'json' };
import { world } from '../../support/world.ts';

const HEADLINES = {
  unique: 'Exactly one',
  multiple: 'Several',
  none: 'No solution',
  invalid: 'cannot read',
};

test('every typed case gives its result in options and in the form', async () => {
  const { asker } = await world();
  for (const { name, text, rows, columns, status, solution, mentions = [] } of cases) {
    const clues = text ? { puzzle: text } : { rows, columns };
    const byOptions = await asker.types('/nonogram solve', clues);
    const byForm = await asker.submits(await asker.types('/nonogram solve'), clues);
    for (const { reply } of [byOptions, byForm]) {
      expect(reply.text, name).toContain(HEADLINES[status]);
      for (const words of mentions) expect(reply.text.toLowerCase(), name).toContain(words);
      if (solution) expect(reply.files[0].description, name).toContain(solution.join(' '));
    }
  }
});
