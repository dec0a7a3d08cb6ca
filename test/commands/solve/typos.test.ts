import { expect, test } from 'vitest';
import { THEME } from '../../../src/render/theme.ts';
import { gridsIn, pixelsOf } from '../../support/pixels.ts';
import { PAPER, PAPER_SOLUTION, read } from '../../support/puzzles.ts';
import { world } from '../../support/world.ts';

test('a typo is found and marked, and its correction is applied only when picked', async () => {
  const { asker, restart } = await world();
  const rows = PAPER.rows.replace('2 1 2 2', '2 1 2 1');
  const { reply } = await asker.types('/nonogram solve', { ...PAPER, rows, private: true });
  expect(reply.text).toMatch(/No solution.*69 cells.*70.*Row 5: 2 1 2 1 → 2 1 2 2/s);
  expect((await pixelsOf(reply.png)).has(THEME.flagBand)).toBe(true);

  await restart();
  const again = await asker.chooses(reply, 'Apply a correction', 'Row 5');
  expect(again.reply).toMatchObject({
    isPrivate: true,
    text: expect.stringMatching(/one solution.*Corrected/s),
  });
  expect(await gridsIn(again.reply.png, read(PAPER))).toEqual([PAPER_SOLUTION]);
});

test("the message command solves the text or the file of someone's message", async () => {
  const { asker, discord } = await world();
  const text = `<@123456789012345678> help!\n\`\`\`\nrows ${PAPER.rows}\ncolumns ${PAPER.columns}\n\`\`\``;
  const photo = { ...discord.host('a.png', 'pixels'), content_type: 'image/png' };

  for (const message of [[text], ['see 2 files', [photo, discord.host('a.txt', text)]]]) {
    const { reply } = await asker.rightClicks('Solve nonogram', ...message);
    expect(await gridsIn(reply.png, read(PAPER))).toEqual([PAPER_SOLUTION]);
  }
  const { reply } = await asker.rightClicks('Solve nonogram', 'look');
  expect(reply).toMatchObject({ isPrivate: true, text: expect.stringContaining('has no clues') });
});

test('of a batch, the first puzzle is solved and the reply says so', async () => {
  const { asker, discord } = await world();
  const { reply } = await asker.types('/nonogram solve', {
    file: discord.host('a.txt', '$1\n1\n1\n$2\n0\n0\n'),
  });
  expect(reply.text).toContain('2 puzzles, and I took the first');
});
