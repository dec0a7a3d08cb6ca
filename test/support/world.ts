import { expect, onTestFinished } from 'vitest';
import { type Bot, startBot } from '../../bin/bot.ts';
import { createLogger } from '../../bin/log.ts';
import { parseSettings } from '../../bin/settings.ts';
import { ThreadRunner } from '../../src/jobs/thread-runner.ts';
import { LoopbackDiscord } from '../loopback/discord.ts';
import { Person } from '../loopback/person.ts';
import { IS_QUICK } from './effort.ts';
import { must } from './puzzles.ts';
import { scratchFolder } from './scratch.ts';
import { borrowStore } from './shared-store.ts';

/** Starting threads takes longer than most conversations do, so the bots borrow these. */
const pool = new ThreadRunner(2);
export const threads = { run: pool.run.bind(pool), isHealthy: () => true, close: async () => {} };

/** A loopback Discord that lasts for one test, which fails if the bot broke any of its rules. */
export async function loopback() {
  const discord = await LoopbackDiscord.start();
  onTestFinished(async () => {
    await discord.stop();
    expect(discord.violations).toEqual([]);
  });
  return discord;
}

/** The real bot in one server, with a clock that moves only when the test moves it. */
export async function world(
  environment = {},
  startsAt = '2027-03-01T12:00Z',
  existing?: LoopbackDiscord,
) {
  const isOwnStore = !IS_QUICK || 'NONOGRAM_DATA_DIR' in environment;
  const { folder, db } = isOwnStore ? { folder: scratchFolder() } : await borrowStore();
  const discord = existing ?? (await loopback());
  const guild = discord.addGuild();
  const clock = { now: Date.parse(startsAt) };
  const logs: string[] = [];
  const settings = must(
    parseSettings({
      DISCORD_TOKEN: discord.token,
      DISCORD_API_URL: discord.apiUrl,
      NONOGRAM_DATA_DIR: folder,
      ...environment,
    }),
  );
  const log = createLogger(settings, { write: (line) => logs.push(line) });
  const bots: Bot[] = [];
  const stop = () => Promise.all(bots.splice(0).map((bot) => bot.stop()));
  const runner = 'NONOGRAM_THREADS' in environment || settings.REDIS_URL ? undefined : threads;
  const start = async (parts = {}) =>
    bots.push(
      await startBot(settings, discord.token, log, { now: () => clock.now, runner, db, ...parts }),
    );

  onTestFinished(async () => void (await stop()));
  await start();
  discord.quiet = async () => void (await Promise.all(bots.map((bot) => bot.idle())));
  const join = (channel = guild.channel) => new Person(discord, channel);
  /** Moves the clock, and lets the bot do what has fallen due. */
  const at = async (time) => {
    clock.now = typeof time === 'number' ? time : Date.parse(time);
    for (const bot of bots) bot.tick();
    await discord.quiet();
  };
  const restart = async (parts = {}) => {
    await stop();
    await start(parts);
  };
  return {
    discord,
    guild,
    clock,
    logs,
    folder,
    bots,
    join,
    at,
    start,
    stop,
    restart,
    asker: join(),
    other: join(),
  };
}
