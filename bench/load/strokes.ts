import { setTimeout as sleep } from 'node:timers/promises';
import { percentile, range } from '../../src/util/numbers.ts';
import type { Exchange } from '../../test/loopback/exchange.ts';
import { Person, until } from '../../test/loopback/person.ts';
import { Client, linkIn, webSettings } from '../../test/support/web.ts';
import { buildSquarePuzzle } from '../square-puzzle.ts';
import { disableDelays, withBotProcess } from './bot-process.ts';
import { makeEasyPuzzle } from './puzzles.ts';
import { formatPercentileMs, type LoadScenario, timeToAnswer } from './scenario.ts';

const LOAD = {
  players: 500,
  together: 100,
  perBoard: 5,
  size: 20,
  seconds: 30,
  solvesPerSecond: 5,
};

/** Sends a stroke of five consecutive cells, and returns the time until it is acknowledged. */
export function timeStroke(page: Client): Promise<number> {
  const first = Math.floor(Math.random() * (page.marks.length - 5));
  const to = Math.round(Math.random());
  const changes = range(5).map((i) => ({ cell: first + i, from: page.marks[first + i], to }));
  const stamp = { page: page.page, number: ++page.number };
  const startedAt = performance.now();
  page.send({ type: 'act', action: { kind: 'stroke', changes }, stamp });
  return new Promise((resolve) => {
    const onMessage = (): void => {
      page.heard.length = 0;
      if (!(page.standing.received[stamp.page] >= stamp.number)) return;
      page.socket.off('message', onMessage);
      resolve(performance.now() - startedAt);
    };
    page.socket.on('message', onMessage);
  });
}

/** Everyone makes a stroke each second, whether or not their last was acknowledged. */
export const measureStrokes: LoadScenario = async () =>
  withBotProcess(
    async ({ discord, memoryMb }) => {
      const { delayOf } = discord;
      await disableDelays(discord);
      const pages: Client[] = [];
      const puzzle = buildSquarePuzzle(LOAD.size);
      while (pages.length < LOAD.players) {
        const together = pages.length < LOAD.together;
        const people = range(together ? LOAD.perBoard : 1).map(() => new Person(discord));
        const { messages } = await people[0].types('/nonogram play', { puzzle, together });
        for (const person of people) {
          pages.push(await Client.open(await linkIn(person, messages[0])));
        }
      }
      discord.delayOf = delayOf;

      const puzzles = range(LOAD.seconds * LOAD.solvesPerSecond).map(() => makeEasyPuzzle().puzzle);
      const times: Promise<number>[] = [];
      const solves: Exchange[] = [];
      const painting = pages.map(async (page) => {
        const startedAt = performance.now() + 1000 * Math.random();
        for (const second of range(LOAD.seconds)) {
          await sleep(startedAt + 1000 * second - performance.now());
          times.push(timeStroke(page));
        }
      });
      for (const puzzle of puzzles) {
        solves.push(new Person(discord).types('/nonogram solve', { puzzle }).exchange);
        await sleep(1000 / LOAD.solvesPerSecond);
      }
      await Promise.all(painting);
      const acknowledged = await Promise.all(times);
      await until(() => solves.every(({ isAnswered }) => isAnswered));

      const waits = solves.map(({ sentAt, acknowledgedAt = Infinity }) => acknowledgedAt - sentAt);
      const results = [
        `${acknowledged.length} strokes acknowledged: median ${formatPercentileMs(acknowledged, 0.5)}, 95% ${formatPercentileMs(acknowledged, 0.95)}, slowest ${formatPercentileMs(acknowledged, 1)}`,
        `slowest command acknowledgement ${formatPercentileMs(waits, 1)}`,
        `PNG 95% ${formatPercentileMs(solves.map(timeToAnswer), 0.95)}`,
        `${memoryMb()} MB`,
      ];
      return [
        [
          `${LOAD.players} players make a stroke a second for ${LOAD.seconds} s`,
          results.join('; '),
        ],
      ];
    },
    undefined,
    await webSettings(),
  );

const LONG_GAME = { size: 30, strokes: 3000, sample: 250 };

/** Players take turns on one board. Each stops before the rate limit would slow them. */
export const measureLongGame: LoadScenario = async () =>
  withBotProcess(
    async ({ discord }) => {
      const { size, strokes, sample } = LONG_GAME;
      const people = range(strokes / sample).map(() => new Person(discord));
      const [board] = (
        await people[0].types('/nonogram play', { puzzle: buildSquarePuzzle(size), together: true })
      ).messages;
      const medians: string[] = [];
      for (const person of people) {
        const page = await Client.open(await linkIn(person, board));
        const times: number[] = [];
        while (times.length < sample) times.push(await timeStroke(page));
        medians.push(percentile(times, 0.5).toFixed(1));
        page.socket.close();
      }
      return [
        [`A stroke at 30×30, median of each ${sample} in one game`, `${medians.join(', ')} ms`],
      ];
    },
    undefined,
    await webSettings(),
  );
