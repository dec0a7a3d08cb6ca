import { setTimeout as sleep } from 'node:timers/promises';
import { percentile, range, sum } from '../src/util/numbers.ts';
import { Person } from '../test/loopback/person.ts';
import { BoardPage, launchChromium, PHONE } from '../test/support/browser.ts';
import { OPEN, webSettings } from '../test/support/web.ts';
import { pageFiles } from '../web/server/files.ts';
import { withRig } from './load/rig.ts';
import { machine, table } from './report.ts';

/** `npm run bench:page`; docs/benchmarks.md has the method. */

const SIZE = 30;
const SLOWDOWN = 4;
const FRAME_MS = 1000 / 60;

/** The gaps between the frames that the page draws while some work goes on. */
async function framesDuring({ page }: BoardPage, work: () => Promise<void>): Promise<number[]> {
  await page.evaluate(`{
    const frames = (window.frameTimes = []);
    const note = (time) => frames === window.frameTimes && frames.push(time) && requestAnimationFrame(note);
    requestAnimationFrame(note);
  }`);
  await work();
  const times: number[] = await page.evaluate('[window.frameTimes, (window.frameTimes = null)][0]');
  return times.slice(1).map((time, i) => time - times[i]);
}

/** Moves fingers through these points, one step each frame, without waiting for the page. */
async function trace(board: BoardPage, steps: { x: number; y: number }[][]): Promise<void> {
  const began = performance.now();
  const sent = [];
  for (const [i, points] of steps.entries()) {
    sent.push(board.fingers(i === 0 ? 'Start' : 'Move', ...points));
    await sleep(began + (i + 1) * FRAME_MS - performance.now());
  }
  await Promise.all([...sent, board.fingers('End')]);
}

const rowFor = (name: string, gaps: number[]): string[] => [
  name,
  ((1000 * gaps.length) / sum(gaps)).toFixed(1),
  `${gaps.filter((gap) => gap > 1.5 * FRAME_MS).length} of ${gaps.length}`,
  `${Math.round(percentile(gaps, 1))} ms`,
];

async function measure(board: BoardPage): Promise<string[][]> {
  const cells = [];
  for (const cell of range(SIZE * SIZE)) cells.push(await board.middleOf(cell));
  // Half of the board is painted first, since marks cost more to draw than empty cells.
  for (const y of range(SIZE / 2)) {
    await board.drag(2 * y * SIZE, 2 * y * SIZE + SIZE - 1, y % 2 ? 'right' : 'left');
  }
  await board.devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });

  const [drags, lifts]: number[][] = [[], []];
  for (const n of range(14)) {
    const line = range(SIZE).map((i) => (n % 2 ? (2 * n + 1) * SIZE + i : i * SIZE + 2 * n));
    const gaps = await framesDuring(board, async () => {
      await trace(
        board,
        line.map((cell) => [cells[cell]]),
      );
      await sleep(150);
    });
    drags.push(...gaps.slice(0, SIZE));
    lifts.push(...gaps);
  }
  const { x, y } = cells[15 * SIZE + 15];
  const pinch = range(60).map((i) => [-1, 1].map((side) => ({ x: x + side * (20 + i), y })));
  const pan = range(60).map((i) => [0, 40].map((apart) => ({ x: x + apart - i, y: y - i })));
  const pinching = await framesDuring(board, () => trace(board, pinch));
  await sleep(1000);
  return [
    rowFor('Dragging, a new cell each frame', drags),
    rowFor('The same, with the lifts and their acknowledgements', lifts),
    rowFor('Pinching', pinching),
    rowFor('Panning', await framesDuring(board, () => trace(board, pan))),
  ];
}

machine();
const files = [...pageFiles()].filter(([name]) => !/\.woff2$|^discord-/.test(name));
const kilobytes = sum(files.map(([, { gzipped }]) => gzipped.length)) / 1000;
console.log(`The page is ${kilobytes.toFixed(1)} kB gzipped, its font and Discord’s SDK apart.`);

const browser = await launchChromium();
const rows = await withRig(
  async ({ discord }) => {
    const { reply } = await new Person(discord).types('/nonogram play', { size: SIZE });
    return measure(await BoardPage.open(await browser.newContext(PHONE), reply.link(OPEN)));
  },
  undefined,
  await webSettings(),
).finally(() => browser.close());
table(
  `A ${SIZE}×${SIZE} on a phone's screen, with the CPU slowed ${SLOWDOWN} times`,
  ['Gesture', 'Frames a second', 'Late frames', 'Longest frame'],
  rows,
);
