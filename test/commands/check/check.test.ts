import { expect, test } from 'vitest';
import { THEME } from '../../../src/render/theme.ts';
import { pixelsOf } from '../../support/pixels.ts';
import { idIn } from '../../support/player.ts';
import { PAPER, PAPER_SOLUTION } from '../../support/puzzles.ts';
import { world } from '../../support/world.ts';

const answer = PAPER_SOLUTION.join(' ');
const slipped = PAPER_SOLUTION.with(3, '##..###.##').join('\n');

test('the puzzle may be named by its clues, its id, or by being the latest in the channel', async () => {
  const { asker, other, join, guild, discord } = await world();
  expect((await asker.types('/nonogram check', { answer })).reply.text).toContain(
    'No puzzle has been posted',
  );
  const posted = await other.types('/nonogram solve', { ...PAPER, spoiler: true });
  await other.types('/nonogram solve', { rows: '1', columns: '1', private: true });

  const elsewhere = join(guild.channels[1]);
  for (const asked of [
    () => asker.types('/nonogram check', { answer }),
    () => elsewhere.types('/nonogram check', { answer, puzzle: idIn(posted.reply).toUpperCase() }),
    () =>
      elsewhere.types('/nonogram check', { answer_file: discord.host('a.txt', answer), ...PAPER }),
  ]) {
    expect((await asked()).reply).toMatchObject({
      isPrivate: true,
      text: expect.stringContaining('Correct!'),
    });
  }
  expect((await asker.types('/nonogram check', { answer, private: false })).reply.isPrivate).toBe(
    false,
  );
  expect((await asker.types('/nonogram check', { answer, puzzle: 'bbbbbb' })).reply.text).toContain(
    'no puzzle with the id',
  );
});

test('a wrong answer shows its broken lines, and its wrong cells only on request', async () => {
  const { asker, other, restart } = await world();
  const posted = await other.types('/nonogram solve', PAPER);
  await restart();
  const { reply } = await asker.submits(await asker.presses(posted.reply, 'Check my answer'), {
    answer: slipped,
  });
  expect(reply.text).toContain('Row 4 reads 2 3 2, the clue is 2 2 2.');
  const picture = await pixelsOf(reply.png);
  expect([picture.has(THEME.flag), picture.has(THEME.ring)]).toEqual([true, false]);

  const shown = await asker.presses(reply, 'Show wrong cells');
  expect(shown.reply.text).toBe('The ringed cell is wrong.');
  expect((await pixelsOf(shown.reply.png)).has(THEME.ring)).toBe(true);
  expect((await asker.presses(reply, 'Edit my answer')).fields).toEqual({ answer: slipped });
});

test('an answer of the wrong size gives both sizes, and can be edited', async () => {
  const { asker } = await world();
  const { reply } = await asker.submits(await asker.types('/nonogram check', PAPER), {
    answer: '##.\n.##',
  });
  expect(reply.text).toBe('The answer is 3×2, but the puzzle is 10×10.');
  expect(reply.buttons).toEqual(['Edit my answer']);
});

test('with the puzzle in a file and no answer, a button opens the form', async () => {
  const { asker, discord } = await world();
  const { reply } = await asker.types('/nonogram check', {
    file: discord.host('a.txt', '2x1:1//1'),
  });
  const checked = await asker.submits(await asker.presses(reply, 'Enter my answer'), {
    answer: '#?',
  });
  expect(checked.reply.text).toMatch(/Incomplete.*can be completed/s);
});

test('a text file with no cell decided is an incomplete answer', async () => {
  const { asker, discord } = await world();
  const { reply } = await asker.types('/nonogram check', {
    puzzle: '2x1:1//1',
    answer_file: discord.host('a.txt', '??'),
  });
  expect(reply.text).toContain('Incomplete, with 2 cells undecided');
});
