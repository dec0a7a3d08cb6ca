import { setTimeout as sleep } from 'node:timers/promises';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { range } from '../../src/util/numbers.ts';
import { Person } from '../../test/loopback/person.ts';
import { generateGamePicture } from '../../training/pictures/game.ts';
import { loadTypefaces } from '../../training/pictures/typeface.ts';
import { disableDelays, withBotProcess } from './bot-process.ts';
import { makeEasyPuzzle } from './puzzles.ts';
import { formatPercentileMs, type LoadScenario, timeToAnswer } from './scenario.ts';

export const FIRST_SEED = 8_000_000;
const CAMERA = { width: 3024, height: 4032 };

/** Enlarges a photo to the size that a 12-megapixel camera produces. */
async function enlargePhoto(bytes: Uint8Array): Promise<Uint8Array> {
  const photo = await loadImage(Buffer.from(bytes));
  const canvas = createCanvas(CAMERA.width, CAMERA.height);
  const context = canvas.getContext('2d');
  context.fillStyle = '#6b5b4b';
  context.fillRect(0, 0, CAMERA.width, CAMERA.height);
  context.drawImage(photo, 0, 200, CAMERA.width, (CAMERA.width * photo.height) / photo.width);
  return canvas.toBuffer('image/jpeg', 90);
}

/** Sends generated pictures of 15×15 games, one at a time, to a bot that has read none before. */
export const measurePictures: LoadScenario = async () => {
  const typefaces = loadTypefaces('.');
  const generatePictures = (count: number, medium: 'phone' | 'photo'): Uint8Array[] =>
    range(count).map(
      (i) =>
        generateGamePicture(FIRST_SEED + i, typefaces, { size: 15, progress: 0.5, medium }).bytes,
    );
  const batches = {
    'A 15×15 phone screenshot': generatePictures(21, 'phone'),
    'A 12 MP photo': await Promise.all(generatePictures(9, 'photo').map(enlargePhoto)),
  };
  return withBotProcess(async ({ discord, memoryMb, peakMemoryMb }) => {
    for (const _ of range(10)) {
      await new Person(discord).types('/nonogram solve', { puzzle: makeEasyPuzzle().puzzle });
    }
    await sleep(3000);
    const idleMb = memoryMb();
    const rows: string[][] = [];
    for (const [name, batch] of Object.entries(batches)) {
      const times: number[] = [];
      let solved = 0;
      for (const bytes of batch) {
        const exchange = await new Person(discord).types('/nonogram solve', {
          file: discord.host('a.jpg', bytes),
        });
        times.push(timeToAnswer(exchange));
        solved += Number(exchange.reply.text.includes('Exactly one solution'));
      }
      rows.push([
        `${name}, attachment to PNG`,
        `first ${formatPercentileMs(times.slice(0, 1), 1)}, median ${formatPercentileMs(times, 0.5)}, longest ${formatPercentileMs(times, 1)}; ${solved} of ${batch.length} solved at once; peak memory ${peakMemoryMb() - idleMb} MB more than before`,
      ]);
    }
    return rows;
  }, disableDelays);
};
