import { expect, test } from 'vitest';
import { catalogue } from '../../../src/daily/catalogue.ts';
import { gridText } from '../../../src/puzzle/grid.ts';
import { THEME } from '../../../src/render/theme.ts';
import { gridsIn, pixelsOf } from '../../support/pixels.ts';
import {
  filledCells,
  finishes,
  idIn,
  marksIn,
  puzzleIn,
  solutionTo,
  typesMoves,
} from '../../support/player.ts';
import { PAPER } from '../../support/puzzles.ts';
import { world } from '../../support/world.ts';

const PAPER_TEXT = `rows ${PAPER.rows} columns ${PAPER.columns}`;
const cellButtons = (board) =>
  board.parts.filter(({ custom_id }) => custom_id?.startsWith('cell:'));

test('a 5×5 is played to the end on its buttons', async () => {
  const { asker, clock } = await world();
  const { reply: board } = await asker.types('/nonogram play', { size: 5 });
  expect(board.isPrivate).toBe(true);
  expect(cellButtons(board)).toHaveLength(25);

  const [puzzle, solution] = [puzzleIn(board), await solutionTo(board)];
  clock.now += 65_000;
  for (const [cell, value] of solution.cells.entries()) {
    if (value) await asker.presses(board, cellButtons(board)[cell]);
  }

  expect(board.text).toMatch(/Solved.*Time 1:05, with no hints/s);
  expect(board.buttons).toEqual(['Play another']);
  expect(await gridsIn(board.png, puzzle)).toEqual([gridText(solution)]);
});

test('a 15×15 is played to the end by ticking cells, across a restart', async () => {
  const { asker, restart } = await world();
  const { reply: board } = await asker.types('/nonogram play', { size: 15, difficulty: 'medium' });
  expect(board.text).toContain('15×15 · medium');

  // Finishing a row moves on to the next, so no line is ever picked.
  for (const [y, cells] of filledCells(await solutionTo(board)).entries()) {
    if (y === 7) await restart();
    if (cells.length > 0) {
      await asker.chooses(board, `to fill in row ${y + 1}`, ...cells.map((name) => `${name} `));
    }
  }
  expect(board.text).toContain('Solved');
});

test('a whole line can be placed at once, and its clue is then dimmed', async () => {
  const { asker } = await world();
  const { reply: board } = await asker.types('/nonogram play', { puzzle: PAPER_TEXT });
  expect((await pixelsOf(board.png)).has(THEME.faded)).toBe(false);
  await asker.chooses(board, 'Pick a row or column', 'Column A');
  await asker.chooses(board, 'Place all of column A', '■■■■■ ■■■■■');
  expect(marksIn(board)).toEqual(Array(10).fill('#?????????'));
  expect((await pixelsOf(board.png)).has(THEME.faded)).toBe(true);
});

test('typed moves fill, cross and clear, undo takes them back, and bad ones are kept to mend', async () => {
  const { asker } = await world();
  const { reply: board } = await asker.types('/nonogram play', { puzzle: PAPER_TEXT });
  await typesMoves(asker, board, 'A1-C1, x D1 e1, clear B1');
  expect(marksIn(board)[0]).toBe('#?#..?????');

  const refused = await typesMoves(asker, board, 'A2 Z9');
  expect(refused.reply).toMatchObject({
    isPrivate: true,
    text: expect.stringContaining('A1 to J10'),
  });
  expect((await asker.presses(board, 'Type moves')).fields).toEqual({ moves: 'A2 Z9' });

  await asker.presses(board, 'Switch to cross');
  await asker.chooses(board, 'to cross in row 1', 'E1', 'F1');
  expect(marksIn(board)[0]).toBe('#?#?..????');
  await asker.presses(board, 'Undo');
  await asker.presses(board, 'Undo');
  expect(marksIn(board).join('')).toBe('?'.repeat(100));
});

test('on a shared board, simultaneous moves are all kept and undo takes back only your own', async () => {
  const { asker, other, join } = await world();
  const { reply: board } = await asker.types('/nonogram play', {
    puzzle: PAPER_TEXT,
    together: true,
  });
  expect(board.isPrivate).toBe(false);

  await Promise.all([
    asker.chooses(board, 'to fill in row 1', 'A1'),
    other.chooses(board, 'to fill in row 1', 'B1'),
    join().chooses(board, 'to fill in row 1', 'J1'),
  ]);
  expect(marksIn(board)[0]).toBe('##???????#');
  await other.presses(board, 'Undo');
  expect(marksIn(board)[0]).toBe('#????????#');

  expect((await other.presses(board, 'Give up')).reply.text).toContain(
    'Only the person who started',
  );
  await finishes(other, board);
  expect(board.text).toContain('Solved');
});

test('nobody else can touch a private game, and its owner can get it back by its id', async () => {
  const { asker, other } = await world();
  const { reply: board } = await asker.types('/nonogram play', { puzzle: PAPER_TEXT });
  await typesMoves(asker, board, 'A1');
  expect((await other.chooses(board, 'to fill in row 1', 'B1')).reply.text).toContain(
    'someone else’s',
  );
  const { reply: again } = await asker.types('/nonogram play', { puzzle: idIn(board) });
  expect(marksIn(again)[0]).toBe('#?????????');
});

test('a hint comes in three steps, points out a mistake first, and is counted once', async () => {
  const { asker } = await world();
  const { reply: board } = await asker.types('/nonogram play', { puzzle: PAPER_TEXT });
  await typesMoves(asker, board, 'x A1');
  await asker.presses(board, 'Hint');
  expect(board.text).toContain('There is a mistake in column A');
  await asker.presses(board, 'Why?');
  await asker.presses(board, 'Show the cells');
  expect(marksIn(board).join('')).toBe('?'.repeat(100));

  await asker.presses(board, 'Next hint');
  await finishes(asker, board);
  expect(board.text).toContain('with 2 hints');
});

test('a picture from the catalogue keeps its title until the end', async () => {
  const { asker } = await world();
  const { reply: board } = await asker.types('/nonogram play', { size: 10 });
  const drawing = gridText(await solutionTo(board)).join('/');
  const { title, use } = catalogue().find((entry) => entry.drawing === drawing);
  expect([use, board.text.includes(title)]).toEqual(['play', false]);
  await finishes(asker, board);
  expect(board.text).toContain(`Solved: ${title}!`);
});

test('giving up takes two taps and shows the picture', async () => {
  const { asker } = await world();
  const { reply: board } = await asker.types('/nonogram play', { size: 7 });
  const [puzzle, solution] = [puzzleIn(board), await solutionTo(board)];
  await asker.presses(board, 'Give up');
  await asker.presses(board, 'Keep playing');
  await asker.presses(board, 'Give up');
  await asker.presses(board, 'Yes, show the picture');
  expect(await gridsIn(board.png, puzzle)).toEqual([gridText(solution)]);
});

test('the largest board keeps to Discord’s limits, and an abandoned game expires', async () => {
  const { asker, clock } = await world();
  const { reply: board } = await asker.types('/nonogram play', { size: 25 });
  await asker.chooses(board, 'Pick a column', 'Column Y');
  clock.now += 7 * 24 * 3600_000;
  expect((await asker.presses(board, 'Hint')).reply.text).toContain(
    'expired: I keep one for 7 days',
  );
});
