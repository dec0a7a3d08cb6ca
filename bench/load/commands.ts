import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadCatalogue, unpackPuzzle } from '../../src/catalogue/catalogue.ts';
import { formatJson } from '../../src/formats/files/json.ts';
import type { Exchange } from '../../test/loopback/exchange.ts';
import { type Asked, Person, until } from '../../test/loopback/person.ts';
import { disableDelays, withBotProcess } from './bot-process.ts';
import { makeEasyPuzzle, makeHardPuzzle } from './puzzles.ts';
import { formatPercentileMs, type LoadScenario, timeToAnswer } from './scenario.ts';

/** Scenarios that measure slash commands and buttons. */

/** One person on an idle bot. */
export const measureLatency: LoadScenario = () =>
  withBotProcess(async ({ discord, memoryMb }) => {
    await sleep(5000);
    const idleMb = memoryMb();
    const person = new Person(discord);
    const example = readFileSync('assets/examples/paper.non', 'utf8');
    const solveTimes: number[] = [];
    for (let n = 0; n < 40; n++) {
      const puzzle = example.replace(/title ".*"/, `title "Uncached ${n}"`);
      solveTimes.push(timeToAnswer(await person.types('/nonogram solve', { puzzle })));
    }
    const { reply: board } = await person.types('/nonogram play', {
      puzzle: makeEasyPuzzle().puzzle,
    });
    const moveTimes: number[] = [];
    for (let n = 0; n < 200; n++) {
      const moved = await person.submits(await person.presses(board, 'Type moves'), {
        moves: `${n % 3 ? '' : 'x '}${'ABCDEFGHIJKLMNO'[n % 15]}${1 + Math.floor(n / 15)}`,
      });
      moveTimes.push(timeToAnswer(moved));
    }
    return [
      ['Idle memory', `${idleMb} MB`],
      [
        'The paper’s example, command to PNG *',
        `median ${formatPercentileMs(solveTimes, 0.5)}, 95% ${formatPercentileMs(solveTimes, 0.95)}`,
      ],
      [
        'A move at 15×15, stored and redrawn *',
        `median ${formatPercentileMs(moveTimes, 0.5)}, 95% ${formatPercentileMs(moveTimes, 0.95)}`,
      ],
    ];
  }, disableDelays);

/** Every catalogue picture up to 25×25 in turn, from the moment that the bot has started. */
export const measureCatalogue: LoadScenario = () => {
  const files = loadCatalogue()
    .filter(({ size }) => size <= 25)
    .sort((a, b) => b.size - a.size)
    .map((entry) => formatJson([unpackPuzzle(entry)]));
  return withBotProcess(async ({ discord }) => {
    const solves: Exchange[] = [];
    for (const puzzle of files) {
      const file = discord.host('puzzle.json', Buffer.from(puzzle));
      solves.push(await new Person(discord).types('/nonogram solve', { file }));
    }
    const times = solves.map(timeToAnswer);
    return [
      [
        `${files.length} catalogue pictures, largest first, command to PNG *`,
        `${countByHighs(solves)} by HiGHS; the first ${Math.round(times[0])} ms, median ${formatPercentileMs(times, 0.5)}, 95% ${formatPercentileMs(times, 0.95)}`,
      ],
    ];
  }, disableDelays);
};

const countByHighs = (solves: readonly Exchange[]): number =>
  solves.filter(({ reply }) => reply.text.includes('Solved by HiGHS')).length;

/** Easy solves at a steady rate, while four people's puzzles each take the whole deadline. */
export const createSolveScenario =
  (perSecond: number, seconds: number): LoadScenario =>
  () =>
    withBotProcess(async ({ discord, peakMemoryMb }) => {
      const puzzles = Array.from({ length: perSecond * seconds }, () => makeEasyPuzzle().puzzle);
      const requestSolve = (clues: Record<string, string>): Exchange =>
        new Person(discord).types('/nonogram solve', clues).exchange;
      const hard = Array.from({ length: 4 }, () => requestSolve(makeHardPuzzle()));
      await sleep(2000);

      const easy: Exchange[] = [];
      for (const startedAt = performance.now(); easy.length < puzzles.length; await sleep(2)) {
        const due = Math.min(puzzles.length, ((performance.now() - startedAt) * perSecond) / 1000);
        while (easy.length < due) easy.push(requestSolve({ puzzle: puzzles[easy.length] }));
      }
      await until(() => [...easy, ...hard].every(({ isAnswered }) => isAnswered), 150_000).catch(
        () => {},
      );

      const filterByReply = (text: string, exchanges = easy): Exchange[] =>
        exchanges.filter((exchange) => exchange.isAnswered && exchange.reply.text.includes(text));
      const [solved, refused] = [
        filterByReply('Exactly one solution'),
        filterByReply('more work than I can take'),
      ];
      const acknowledgements = [...easy, ...hard].map(
        ({ sentAt, acknowledgedAt = Infinity }) => acknowledgedAt - sentAt,
      );
      const results = [
        `${solved.length} solved (${countByHighs(solved)} by HiGHS), ${refused.length} refused, ${easy.length - solved.length - refused.length} lost`,
        `slowest acknowledgement ${formatPercentileMs(acknowledgements, 1)}`,
        `PNG 95% ${formatPercentileMs(solved.map(timeToAnswer), 0.95)}`,
        `${filterByReply('Out of time', hard).length} of 4 hard ones ran to the deadline`,
        `peak ${peakMemoryMb()} MB`,
      ];
      return [[`${perSecond} solves a second for ${seconds} s`, results.join('; ')]];
    });

const MIXED_LOAD = { interactions: 10_000, atOnce: 6, sampleEvery: 1000 };

/** Measures memory while new people keep arriving, and each uses several commands. */
export const measureMixedLoad: LoadScenario = () =>
  withBotProcess(
    async ({ discord, memoryMb }) => {
      const samples: number[] = [];
      let done = 0;
      const track = async (asked: Asked): Promise<Exchange> => {
        const exchange = await asked;
        discord.exchanges.delete(exchange.token);
        if (++done % MIXED_LOAD.sampleEvery === 0) samples.push(memoryMb());
        return exchange;
      };
      const runCommands = async (person: Person): Promise<void> => {
        const { puzzle, answer } = makeEasyPuzzle();
        await track(person.types('/nonogram solve', { puzzle }));
        await track(person.types('/nonogram solve', { puzzle: puzzle.replace(/\d/, '?') }));
        await track(person.types('/nonogram check', { puzzle, answer }));
        await track(person.types('/nonogram hint', { puzzle }));
        const { reply: board } = await track(person.types('/nonogram play', { size: 10 }));
        await track(
          person.submits(await track(person.presses(board, 'Type moves')), { moves: 'A1-C1' }),
        );
        await track(person.presses(board, 'Undo'));
        await track(person.types('/nonogram daily'));
        await track(person.types('/nonogram stats'));
      };
      const runVisitors = async (_: unknown, n: number): Promise<void> => {
        while (done < MIXED_LOAD.interactions) {
          await runCommands(new Person(discord, discord.guilds.at(n)?.channel));
        }
      };
      await Promise.all(Array.from({ length: MIXED_LOAD.atOnce }, runVisitors));
      return [['10,000 mixed interactions, memory at each thousand *', `${samples.join(', ')} MB`]];
    },
    async (discord) => {
      await disableDelays(discord);
      for (let n = 0; n < MIXED_LOAD.atOnce / 2; n++) discord.addGuild();
    },
  );
