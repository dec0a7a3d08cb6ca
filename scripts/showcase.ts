import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { BoardPage, launchChromium, PHONE } from '../test/support/browser.ts';
import { gridOf, runsIn } from '../test/support/puzzles.ts';
import { appLook, screenshot } from '../test/support/screenshots.ts';

/**
 * `npm run showcase` makes the README's pictures, by running the product on a generated screenshot.
 */

const CAT = gridOf([
  '#.......#......',
  '##.....##......',
  '#########......',
  '#########......',
  '##.###.##......',
  '#########...###',
  '####.####....##',
  '.#######......#',
  '..######......#',
  '..########...##',
  '.##########..#.',
  '.###########.#.',
  '.##.##########.',
  '.##.##.######..',
  '###.##.#####...',
]);
const SCREENSHOT = 'assets/examples/screenshot.png';
const BIN = 'dist/nonogram.cjs';
const ROWS_PAINTED = 8;
/** Two cells on a diagonal, which give the cat a second solution. */
const FLIES = [CAT.width + 11, 2 * CAT.width + 12];

const savePng = async (path: string, bytes: Uint8Array): Promise<void> =>
  writeFileSync(path, await sharp(bytes).png({ palette: true }).toBuffer());

await savePng(
  SCREENSHOT,
  screenshot({
    size: CAT.width,
    picture: CAT,
    progress: 0,
    restyle: (style) => ({ ...appLook(style), clutter: 0 }),
  }).bytes,
);
execFileSync(process.execPath, [BIN, 'solve', SCREENSHOT, '--png', 'docs/solution.png']);
execFileSync(process.execPath, [
  BIN,
  'model',
  'assets/examples/paper.non',
  '--png',
  'docs/relaxations.png',
]);

/** Runs a command that serves the page, lets `act` use it on a phone, and saves the screen. */
async function capturePage(
  command: string,
  path: string,
  act: (board: BoardPage) => Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'nonogram-'));
  const server = spawn(process.execPath, [BIN, command, SCREENSHOT, '--no-open'], {
    env: { ...process.env, NONOGRAM_PLAY_DIR: folder },
  });
  const browser = await launchChromium();
  try {
    const [output] = await once(server.stdout, 'data');
    const link = `${output}`.match(/http\S+/)?.[0];
    const board = await BoardPage.open(await browser.newContext(PHONE), link);
    await act(board);
    await savePng(path, await board.page.screenshot());
  } finally {
    await browser.close();
    server.kill();
    await once(server, 'exit');
    rmSync(folder, { recursive: true });
  }
}

await capturePage('play', 'docs/board.png', async (board) => {
  for (const { from, to } of runsIn(CAT)) {
    if (from < ROWS_PAINTED * CAT.width) await board.swipe(from, to);
  }
});
await capturePage('edit', 'docs/editor.png', async (editor) => {
  await editor.says('One solution');
  for (const cell of FLIES) await editor.swipe(cell);
  await editor.press('Make it fair');
  await editor.page.getByText('Makes it fair').first().waitFor();
  await editor.page.getByText('· saved').waitFor();
});
