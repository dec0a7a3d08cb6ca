import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { trackOf } from '../../src/daily/rotation.ts';
import { openStore } from '../../src/store/open.ts';
import { saveSchedule } from '../../src/store/schedules.ts';
import { percentile } from '../../src/util/numbers.ts';
import type { Exchange } from '../../test/loopback/exchange.ts';
import { type Asked, Person, until } from '../../test/loopback/person.ts';
import { easyPuzzle, hardPuzzle } from './clues.ts';
import { noDelay, withRig } from './rig.ts';

/** Each gives rows of what was measured and its figure. */
export type Scenario = () => Promise<string[][]>;

export const ms = (times: readonly number[], share: number): string =>
  `${Math.round(percentile(times, share))} ms`;
export const timeToAnswer = ({ sentAt, changedAt }: Exchange): number => changedAt - sentAt;

/** One person on an idle bot. */
export const latency: Scenario = () =>
  withRig(async ({ discord, megabytes }) => {
    await sleep(5000);
    const idle = megabytes();
    const person = new Person(discord);
    const example = readFileSync('assets/examples/paper.non', 'utf8');
    const solves: number[] = [];
    for (let n = 0; n < 40; n++) {
      const puzzle = example.replace(/title ".*"/, `title "Uncached ${n}"`);
      solves.push(timeToAnswer(await person.types('/nonogram solve', { puzzle })));
    }
    const { reply: board } = await person.types('/nonogram play', { puzzle: easyPuzzle().puzzle });
    const moves: number[] = [];
    for (let n = 0; n < 200; n++) {
      const moved = await person.submits(await person.presses(board, 'Type moves'), {
        moves: `${n % 3 ? '' : 'x '}${'ABCDEFGHIJKLMNO'[n % 15]}${1 + Math.floor(n / 15)}`,
      });
      moves.push(timeToAnswer(moved));
    }
    return [
      ['Idle memory', `${idle} MB`],
      [
        'The paper’s example, command to PNG *',
        `median ${ms(solves, 0.5)}, 95% ${ms(solves, 0.95)}`,
      ],
      ['A move at 15×15, stored and redrawn *', `median ${ms(moves, 0.5)}, 95% ${ms(moves, 0.95)}`],
    ];
  }, noDelay);

/** Easy solves at a steady rate, while four people's puzzles each take the whole deadline. */
export const solves =
  (perSecond: number, seconds: number): Scenario =>
  () =>
    withRig(async ({ discord }) => {
      const puzzles = Array.from({ length: perSecond * seconds }, () => easyPuzzle().puzzle);
      const ask = (clues: Record<string, string>): Exchange =>
        new Person(discord).types('/nonogram solve', clues).exchange;
      const hard = Array.from({ length: 4 }, () => ask(hardPuzzle()));
      await sleep(2000);

      const easy: Exchange[] = [];
      for (const began = performance.now(); easy.length < puzzles.length; await sleep(2)) {
        const due = Math.min(puzzles.length, ((performance.now() - began) * perSecond) / 1000);
        while (easy.length < due) easy.push(ask({ puzzle: puzzles[easy.length] }));
      }
      await until(() => [...easy, ...hard].every(({ isAnswered }) => isAnswered), 150_000).catch(
        () => {},
      );

      const saying = (words: string, among = easy): Exchange[] =>
        among.filter((exchange) => exchange.isAnswered && exchange.reply.text.includes(words));
      const [solved, refused] = [
        saying('Exactly one solution'),
        saying('more work than I can take'),
      ];
      const acknowledgements = [...easy, ...hard].map(
        ({ sentAt, acknowledgedAt = Infinity }) => acknowledgedAt - sentAt,
      );
      const figures = [
        `${solved.length} solved, ${refused.length} refused, ${easy.length - solved.length - refused.length} lost`,
        `slowest acknowledgement ${ms(acknowledgements, 1)}`,
        `PNG 95% ${ms(solved.map(timeToAnswer), 0.95)}`,
        `${saying('Out of time', hard).length} of 4 hard ones ran to the deadline`,
      ];
      return [[`${perSecond} solves a second for ${seconds} s`, figures.join('; ')]];
    });

const MIXED = { interactions: 10_000, atOnce: 6, sampleEvery: 1000 };

/** New people keep coming, and each does a little of everything. */
export const mixed: Scenario = () =>
  withRig(
    async ({ discord, megabytes }) => {
      const samples: number[] = [];
      let done = 0;
      const counted = async (asked: Asked): Promise<Exchange> => {
        const exchange = await asked;
        discord.exchanges.delete(exchange.token);
        if (++done % MIXED.sampleEvery === 0) samples.push(megabytes());
        return exchange;
      };
      const visit = async (person: Person): Promise<void> => {
        const { puzzle, answer } = easyPuzzle();
        await counted(person.types('/nonogram solve', { puzzle }));
        await counted(person.types('/nonogram solve', { puzzle: puzzle.replace(/\d/, '?') }));
        await counted(person.types('/nonogram check', { puzzle, answer }));
        await counted(person.types('/nonogram hint', { puzzle }));
        const { reply: board } = await counted(person.types('/nonogram play', { size: 10 }));
        await counted(
          person.submits(await counted(person.presses(board, 'Type moves')), { moves: 'A1-C1' }),
        );
        await counted(person.presses(board, 'Undo'));
        await counted(person.types('/nonogram daily'));
        await counted(person.types('/nonogram stats'));
      };
      const visitors = async (_: unknown, n: number): Promise<void> => {
        while (done < MIXED.interactions) {
          await visit(new Person(discord, discord.guilds.at(n)?.channel));
        }
      };
      await Promise.all(Array.from({ length: MIXED.atOnce }, visitors));
      return [['10,000 mixed interactions, memory at each thousand *', `${samples.join(', ')} MB`]];
    },
    async (discord) => {
      await noDelay(discord);
      for (let n = 0; n < MIXED.atOnce / 2; n++) discord.addGuild();
    },
  );

const SERVERS = 2500;

export const dailies: Scenario = () =>
  withRig(
    async ({ discord, metrics }) => {
      const channels = discord.guilds.map(({ channel }) => channel);
      while (
        channels.some(({ posts }) => posts.length === 0) &&
        performance.now() - discord.botRequests[0] < 200_000
      )
        await sleep(500);
      await sleep(12_000);
      const times = discord.botRequests;
      const busiest = Math.max(
        ...times.map((from) => times.filter((time) => time >= from && time < from + 1000).length),
      );
      const drawn = /nonogram_job_seconds_count\{task="draw".* (\d+)/.exec(await metrics())?.[1];
      const pictures = new Set(channels.map(({ posts }) => posts[0]?.files[0].description)).size;
      const figures = [
        `${channels.filter(({ sends }) => sends === 1).length} posted once, in ${Math.round((Math.max(...times) - times[0]) / 1000)} s`,
        `at most ${busiest} requests in any second`,
        `${pictures} distinct pictures, ${drawn} drawn`,
      ];
      return [['Dailies due in 2,500 servers', figures.join('; ')]];
    },
    async (discord, folder) => {
      const db = await openStore(folder);
      const tracks = [{}, { size: 10 }, { size: 20 }].map(trackOf);
      for (let n = 0; n < SERVERS; n++) {
        const { id, channel } = discord.addGuild();
        const track = tracks[n % tracks.length];
        await saveSchedule(db, {
          guild_id: id,
          channel_id: channel.id,
          time: '00:00',
          zone: 'UTC',
          track,
          role_id: null,
          due_at: 0,
          paused: null,
        });
      }
      await db.destroy();
    },
  );
