import { setTimeout as sleep } from 'node:timers/promises';
import { createCanvas } from '@napi-rs/canvas';
import { NEEDS_FULL_ATTEMPT } from '../../src/formats/reading.ts';
import { range } from '../../src/util/numbers.ts';
import { createSeededRandom } from '../../src/util/random.ts';
import { readPicture } from '../../src/vision/read.ts';
import { Person } from '../../test/loopback/person.ts';
import { generateGamePicture } from '../../training/pictures/game.ts';
import { loadTypefaces } from '../../training/pictures/typeface.ts';
import { disableDelays, withBotProcess } from './bot-process.ts';
import { CAMERA, FIRST_SEED } from './pictures.ts';
import { formatPercentileMs, type LoadScenario, timeToAnswer } from './scenario.ts';

const EMPTY_PHOTO_COUNT = 10;
const HARD_PICTURE_COUNT = 4;
/** How many generated photos to try, in looking for those that need a full attempt. */
const MAX_CANDIDATES = 40;

/** A 12 MP photo with no puzzle: overlapping shapes, from walls down to leaves in size. */
function generateEmptyPhoto(seed: number): Uint8Array {
  const random = createSeededRandom(seed);
  const canvas = createCanvas(CAMERA.width, CAMERA.height);
  const context = canvas.getContext('2d');
  context.fillStyle = '#8a8f7c';
  context.fillRect(0, 0, CAMERA.width, CAMERA.height);
  for (const i of range(4000)) {
    const radius = 2000 / (i + 1) ** 0.6;
    const [x, y] = [random() * CAMERA.width, random() * CAMERA.height];
    context.fillStyle = `hsla(${20 + 200 * random()}, 35%, ${15 + 70 * random()}%, 0.6)`;
    context.beginPath();
    context.ellipse(x, y, radius, radius * random(), Math.PI * random(), 0, 2 * Math.PI);
    context.fill();
  }
  return canvas.toBuffer('image/jpeg', 90);
}

/** Asks the reader which pictures are hard, so that they stay hard as the reader improves. */
async function findHardPictures(generate: (seed: number) => Uint8Array): Promise<Uint8Array[]> {
  const hard: Uint8Array[] = [];
  for (let i = 0; i < MAX_CANDIDATES && hard.length < HARD_PICTURE_COUNT; i++) {
    const bytes = generate(FIRST_SEED + i);
    const quick = await readPicture(bytes, undefined, { isQuick: true });
    if (!quick.ok && quick.error === NEEDS_FULL_ATTEMPT.error) hard.push(bytes);
  }
  return hard;
}

/** Sends `ahead` all at once to a new bot, and the screenshot as soon as they have all been queued. */
function measureBehind(ahead: readonly Uint8Array[], screenshot: Uint8Array): Promise<string> {
  return withBotProcess(async ({ discord, fetchMetrics, memoryMb, peakMemoryMb }) => {
    const send = (bytes: Uint8Array) =>
      new Person(discord).types('/nonogram solve', { file: discord.host('a.jpg', bytes) });
    const idleMb = memoryMb();
    const others = ahead.map(send);
    const countAnswered = (): number => others.filter(({ exchange }) => exchange.isAnswered).length;
    const countQueued = async (): Promise<number> =>
      Number(/nonogram_jobs\{lane="vision"\} (\d+)/.exec(await fetchMetrics())?.[1] ?? 0);
    while ((await countQueued()) + countAnswered() < ahead.length) await sleep(10);

    const exchange = await send(screenshot);
    const isSolved = exchange.reply.text.includes('Exactly one solution');
    const times = (await Promise.all(others)).map(timeToAnswer);
    return `${Math.round(timeToAnswer(exchange))} ms, ${isSolved ? 'solved' : 'not solved'}; the last of the others took ${formatPercentileMs(times, 1)}; peak memory ${peakMemoryMb() - idleMb} MB more than before`;
  }, disableDelays);
}

/** Measures how long a phone screenshot waits behind other people's pictures. */
export const measurePictureQueue: LoadScenario = async () => {
  const typefaces = loadTypefaces('.');
  const generate = (seed: number, size: number, medium: 'phone' | 'photo'): Uint8Array =>
    generateGamePicture(seed, typefaces, { size, progress: 0.5, medium }).bytes;
  const screenshot = generate(FIRST_SEED, 15, 'phone');
  const empty = range(EMPTY_PHOTO_COUNT).map(generateEmptyPhoto);
  const hard = await findHardPictures((seed) => generate(seed, 25, 'photo'));
  return [
    [
      `A phone screenshot behind ${empty.length} photos of 12 MP with no puzzle`,
      await measureBehind(empty, screenshot),
    ],
    [
      `A phone screenshot behind ${hard.length} pictures that need full attempts`,
      hard.length > 0 ? await measureBehind(hard, screenshot) : 'no such pictures were found',
    ],
  ];
};
