import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import sharp from 'sharp';
import { openStore } from '../../src/store/open.ts';
import { range } from '../../src/util/numbers.ts';
import type { LoopbackDiscord } from '../../test/loopback/discord.ts';
import type { Exchange } from '../../test/loopback/exchange.ts';
import { Person, until } from '../../test/loopback/person.ts';
import { disableDelays, withBotProcess } from './bot-process.ts';
import { makeEasyPuzzle, makeHardPuzzle } from './puzzles.ts';
import { formatPercentileMs, type LoadScenario, timeToAnswer } from './scenario.ts';

/** Scenarios in which one person's work could delay another's. */

/** Requests easy solves at a steady rate while the condition holds, and waits for the answers. */
export async function requestSolvesWhile(
  discord: LoopbackDiscord,
  perSecond: number,
  shouldContinue: (sent: number) => boolean,
): Promise<Exchange[]> {
  const asked: Exchange[] = [];
  for (const startedAt = performance.now(); shouldContinue(asked.length); ) {
    asked.push(
      new Person(discord).types('/nonogram solve', { puzzle: makeEasyPuzzle().puzzle }).exchange,
    );
    await sleep(startedAt + (1000 * asked.length) / perSecond - performance.now());
  }
  await until(() => asked.every(({ isAnswered }) => isAnswered));
  return asked;
}

function formatSolves(solves: readonly Exchange[]): string {
  const solved = solves.filter(({ reply }) => reply.files.length > 0);
  return `${solved.length} of ${solves.length} solved, PNG 95% ${formatPercentileMs(solved.map(timeToAnswer), 0.95)}`;
}

export const measureColdStart: LoadScenario = () => {
  const hard = range(4).map(() => makeHardPuzzle(60));
  return withBotProcess(async ({ discord }) => {
    for (const clues of hard) new Person(discord).types('/nonogram solve', clues);
    const easy = await requestSolvesWhile(discord, 20, (sent) => sent < 200);
    return [['The first 10 s: 20 solves a second beside four hard 60×60s *', formatSolves(easy)]];
  }, disableDelays);
};

const TAPS = { people: 20, perSecond: 60, seconds: 10 };

export const measureSharedBoard: LoadScenario = () =>
  withBotProcess(
    async ({ discord }) => {
      const people = range(TAPS.people).map(() => new Person(discord, discord.guilds[0].channel));
      const { reply: board } = await people[0].types('/nonogram play', { size: 5, together: true });
      discord.delayOf = (request) => (request.startsWith('PATCH') ? 700 : 100);
      const taps: Exchange[] = [];
      const solves = requestSolvesWhile(
        discord,
        5,
        () => taps.length < TAPS.perSecond * TAPS.seconds,
      );
      for (const n of range(TAPS.perSecond * TAPS.seconds)) {
        const cells = board.parts.filter(({ custom_id: id }) => id?.startsWith('cell:'));
        taps.push(people[n % people.length].presses(board, cells[n % 3]).exchange);
        await sleep(1000 / TAPS.perSecond);
      }
      const results = formatSolves(await solves);
      const refused = taps.filter(({ messages }) => messages[0] !== board).length;
      return [
        [
          `${taps.length} taps in ${TAPS.seconds} s on one board, with edits of 700 ms`,
          `${refused} refused, ${board.history.length - 1} redraws; of other people’s puzzles, ${results}`,
        ],
      ];
    },
    async (discord) => void discord.addGuild(),
  );

const HISTORY = { people: 5000, days: 100 };

export async function seedHistory(discord: LoopbackDiscord, folder: string): Promise<void> {
  await disableDelays(discord);
  const { id } = discord.addGuild();
  const db = await openStore(folder);
  await sql`
    with recursive counted(n) as (
      select 0 union all select n + 1 from counted where n + 1 < ${HISTORY.people * HISTORY.days}
    )
    insert into attempts (user_id, day, puzzle_id, size, started_at, ms, hints, unranked)
    select cast(1e15 + n % ${HISTORY.people} as integer), date('2026-01-01', cast(n / ${HISTORY.people} as integer) || ' days'),
      'sample', 15, 1, abs(random() % 900000), abs(random() % 3), 0
    from counted`.execute(db);
  await sql`
    insert into entrants (guild_id, user_id, day, puzzle_id)
    select ${id}, user_id, day, puzzle_id from attempts`.execute(db);
  await sql`
    insert into totals (guild_id, user_id, solved, timed, ms, hints)
    select ${id}, user_id, count(*), count(*), sum(ms), sum(hints) from attempts group by user_id`.execute(
    db,
  );
  await db.destroy();
}

export const measureLeaderboard: LoadScenario = () =>
  withBotProcess(async ({ discord }) => {
    const person = new Person(discord, discord.guilds[0].channel);
    const times: number[] = [];
    for (const _ of range(21)) {
      const asked = await person.types('/nonogram leaderboard', { period: 'all' });
      if (!asked.reply.text.includes(`${HISTORY.days} `)) throw new Error(asked.reply.text);
      times.push(timeToAnswer(asked));
    }
    const { reply } = await person.types('/nonogram forget');
    const forgetMs = timeToAnswer(await person.presses(reply, 'Delete my data'));
    return [
      [
        'The all-time leaderboard, with 500,000 solves by 5,000 people *',
        `median ${formatPercentileMs(times, 0.5)}, longest ${formatPercentileMs(times, 1)}; a forget there takes ${formatPercentileMs([forgetMs], 1)}`,
      ],
    ];
  }, seedHistory);

/** 25 megapixels of smooth blotches, in each format that is decoded in its own way. */
export function makeLargePictures(): Promise<Buffer[]> {
  const makeBlotches = (): ReturnType<typeof sharp> =>
    sharp(randomBytes(8 * 8 * 3), { raw: { width: 8, height: 8, channels: 3 } }).resize(5000, 5000);
  return Promise.all([
    makeBlotches().jpeg().toBuffer(),
    makeBlotches().jpeg({ progressive: true }).toBuffer(),
    makeBlotches().png({ palette: true, colours: 32, dither: 0, effort: 1 }).toBuffer(),
    makeBlotches().webp({ effort: 0 }).toBuffer(),
  ]);
}

export const measureCreates: LoadScenario = async () => {
  const pictures = await makeLargePictures();
  return withBotProcess(async ({ discord, peakMemoryMb }) => {
    const asked = pictures.map(
      (bytes) =>
        new Person(discord).types('/nonogram create', { picture: discord.host('a.png', bytes) })
          .exchange,
    );
    const solves = await requestSolvesWhile(discord, 10, () =>
      asked.some(({ isAnswered }) => !isAnswered),
    );
    const made = asked.filter(({ reply }) => reply.files.length > 0);
    return [
      [
        'Four 25 MP creates at once *',
        `${made.length} made in ${formatPercentileMs(made.map(timeToAnswer), 1)}; peak ${peakMemoryMb()} MB; of other people’s puzzles, ${formatSolves(solves)}`,
      ],
    ];
  }, disableDelays);
};
