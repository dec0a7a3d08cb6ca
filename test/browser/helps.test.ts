import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PHONE } from '../support/browser.ts';
import { PAPER_SOLUTION } from '../support/puzzles.ts';
import { eventually, PAPER_TEXT, withChromium } from './scene.ts';

const { play } = withChromium();
const firstRow = async (board) => (await board.marks())[0];
const firstClue = (board) => board.page.locator('#clue-row-0').getAttribute('aria-label');

test('numbers dim one by one, broken lines are flagged, and finished ones are crossed', async () => {
  const { board } = await play();
  await board.swipe(0, 2);
  expect(await firstClue(board)).toBe('Row 1 clue: 3 placed, 3.');
  await board.swipe(3);
  expect(await firstClue(board)).toBe('Row 1 clue: 3, 3. It cannot be met.');
  await board.press('Undo');
  await board.swipe(7, 9);
  expect(await firstRow(board)).toBe('###xxxx###');

  await board.press('Settings and help');
  await board.page.getByLabel('Cross finished lines for me').uncheck();
  await board.page.reload();
  await eventually(() => firstRow(board)).toBe('###....###');
});

test('ticks and pencil marks outlast a reload, and pencil is inked in as one stroke', async () => {
  const { board } = await play();
  await board.swipe('[data-tick="row 0 1"]');
  await board.press('Pencil');
  await board.swipe(0, 1);
  await board.swipe(8, 9);
  await board.page.reload();
  await eventually(() => firstRow(board)).toBe('oo......oo');
  expect(await firstClue(board)).toBe('Row 1 clue: 3, 3 ticked.');

  await board.press('Pencil');
  await board.press('Ink them in');
  expect(await firstRow(board)).toBe('##......##');
  await board.press('Undo');
  expect(await firstRow(board)).toBe('oo......oo');
});

test('a hint is drawn in three steps, Check finds a slip, and giving up shows the picture', async () => {
  const { board } = await play();
  const { page } = board;
  await board.press('Hint');
  await board.says('Look at row 3.');
  expect(await page.locator('.clue.hinted').getAttribute('id')).toBe('clue-row-2');
  await board.press('Why?');
  await board.says('Overlap');
  await board.press('Show the cells');
  await board.says('In row 3, fill columns 1–2, 4–7 and 9–10');
  expect(await page.locator('[data-ringed].filled').count()).toBe(8);

  await board.swipe(44);
  await board.press('Check');
  await board.says('cannot be completed');
  await board.press('Give up');
  await board.press('Show the picture');
  await board.says('Given up');
  expect(await board.status()).not.toContain('Solved');
  expect(await board.marks()).toEqual(PAPER_SOLUTION.map((row) => row.replaceAll('.', 'x')));
});

test.each(['light', 'dark'])(
  'axe finds nothing on any %s screen, and nothing moves',
  async (colorScheme) => {
    const device = { ...PHONE, colorScheme, reducedMotion: 'reduce' };
    const { board } = await play(
      { puzzle: colorScheme === 'dark' ? PAPER_TEXT : 'rows 2r, 1b columns 1r 1b, 1r' },
      device,
    );
    const { page } = board;
    await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
    const audit = async () => {
      const { violations } = await page.evaluate('axe.run({ preload: false })');
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    };
    expect(await page.locator('html').getAttribute('data-theme')).toBe(colorScheme);
    await audit();
    await board.press('Settings and help');
    await audit();
    await board.press('Done');
    await board.press('Give up');
    await audit();
    await board.press('Show the picture');
    await board.says('Given up');
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
    await audit();
  },
);
