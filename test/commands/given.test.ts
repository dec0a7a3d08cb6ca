import { expect, test } from 'vitest';
import { gridsIn } from '../support/pixels.ts';
import { idIn, marksIn } from '../support/player.ts';
import { PAPER, read, TWO_WAYS } from '../support/puzzles.ts';
import { world } from '../support/world.ts';

const { text: puzzle, given, solutions } = TWO_WAYS;

test('given cells settle a puzzle, and stay with its id for checking', async () => {
  const { asker, restart } = await world();
  const { reply: bare } = await asker.types('/nonogram solve', { puzzle });
  const { reply } = await asker.types('/nonogram solve', { puzzle, given });
  expect(bare.text).toContain('Several solutions');
  expect(reply.text).toMatch(/Exactly one solution.*1 given cell/s);
  expect(await gridsIn(reply.png, read({ text: puzzle }))).toEqual([solutions[0]]);

  await restart();
  const check = async (posted) =>
    (await asker.types('/nonogram check', { puzzle: idIn(posted), answer: solutions[1].join('/') }))
      .reply.text;
  expect(await check(reply)).toContain('Row 1, column 5 is given as filled');
  expect(await check(bare)).toContain('Correct');
});

test('a given grid that cannot be read is kept in the form', async () => {
  const { asker } = await world();
  const { reply } = await asker.types('/nonogram solve', { puzzle, given: '???#' });
  expect(reply.text).toContain('not a grid of the puzzle’s size');
  const opened = await asker.presses(reply, 'Edit the clues');
  expect((await asker.submits(opened, { given })).reply.text).toContain('Exactly one');
});

test('an ambiguous puzzle is offered the fewest given cells for the solution shown first', async () => {
  const { asker } = await world();
  const { reply } = await asker.types('/nonogram solve', { puzzle });
  const [shown] = await gridsIn(reply.png, read({ text: puzzle }), 2);
  const { reply: offer } = await asker.presses(reply, 'Make solution 1 the only one');
  expect(offer.isPrivate).toBe(true);
  expect(offer.text).toMatch(/With 1 given cell.*proved that no fewer/s);
  expect(read({ bytes: offer.files[1].bytes }).given).toHaveLength(1);

  const { reply: again } = await asker.types('/nonogram solve', { puzzle: idIn(offer) });
  expect(await gridsIn(again.png, read({ text: puzzle }))).toEqual([shown]);
});

test('the offer fits clues that are already stored with their inks in another order', async () => {
  const { asker } = await world();
  const clues = 'rows: 1r; 1r; 2b columns: 1r 1b; 1r 1b';
  const { reply: first } = await asker.types('/nonogram solve', { puzzle: clues });
  const { reply } = await asker.types('/nonogram solve', {
    puzzle: `${clues} colors: b=blue r=red`,
  });
  expect(idIn(reply)).toBe(idIn(first));
  const { reply: offer } = await asker.presses(reply, 'Make solution 1 the only one');
  expect(offer.text).toMatch(/With 1 given cell.*\(red/s);
  const { reply: again } = await asker.types('/nonogram solve', { puzzle: idIn(offer) });
  expect(again.text).toContain('Exactly one solution');
});

test('the message board begins with the given cells, and no move changes them', async () => {
  const { asker } = await world();
  const { reply: board } = await asker.types('/nonogram play', {
    puzzle: `${puzzle} given: ${given}`,
  });
  const cells = () => board.parts.filter(({ custom_id }) => custom_id?.startsWith('cell:'));
  expect(cells()[4]).toMatchObject({ label: '■', disabled: true });
  for (const [cell, mark] of [...solutions[0].join('')].entries()) {
    if (mark === '#' && cell !== 4) await asker.presses(board, cells()[cell]);
  }
  expect(board.text).toContain('Solved');

  const start = `#${'?'.repeat(99)}`;
  const { reply: larger } = await asker.types('/nonogram play', {
    puzzle: `rows: ${PAPER.rows} columns: ${PAPER.columns} given: ${start}`,
  });
  await asker.submits(await asker.presses(larger, 'Type moves'), { moves: 'x r1c1-2' });
  expect(marksIn(larger)[0]).toBe('#.????????');
});

test('a maker can keep their picture, and have cells given instead', async () => {
  const { asker } = await world();
  const { reply: preview } = await asker.types('/nonogram create', {
    grid: solutions[1].join('/'),
  });
  expect(preview.text).toMatch(/I changed 1 cell.*Keep my picture/s);
  await asker.presses(preview, 'Keep my picture');
  expect(preview.text).toMatch(/unchanged.*With 1 given cell/s);

  const { reply: post } = await asker.presses(preview, 'Post it for the channel');
  const { reply } = await asker.types('/nonogram solve', { puzzle: idIn(post) });
  expect(await gridsIn(reply.png, read({ text: puzzle }))).toEqual([solutions[1]]);
});

test('NONOGRAM_METHOD is the method of a solve that names none', async () => {
  const { asker } = await world({ NONOGRAM_METHOD: 'milp' });
  const text = `rows: ${PAPER.rows} columns: ${PAPER.columns}`;
  expect((await asker.types('/nonogram solve', PAPER)).reply.text).toContain('by HiGHS');
  expect((await asker.rightClicks('Solve nonogram', text)).reply.text).toContain('by HiGHS');
  expect((await asker.types('/nonogram solve', { ...PAPER, method: 'auto' })).reply.text).toContain(
    'by line logic',
  );
});
