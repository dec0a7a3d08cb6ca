import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { LoopbackDiscord } from '../../test/loopback/discord.ts';
import { until } from '../../test/loopback/person.ts';
import { freePort } from '../../test/support/ports.ts';

/** The built bot in a process of its own, talking to a loopback Discord in this one. */
export interface BotProcess {
  readonly discord: LoopbackDiscord;
  /** The bot's resident memory, threads included. */
  memoryMb(): number;
  /** The highest that its resident memory has been. */
  peakMemoryMb(): number;
  fetchMetrics(): Promise<string>;
}

/** A command that replaces itself with the bot, such as one that first limits its memory. */
const LAUNCHER = process.env.BENCH_LAUNCHER?.split(' ') ?? [];

/** Assumed, not measured, round-trip times for Discord's API. An edit with an upload is slowest. */
const DELAY_MS = { acknowledgement: 100, edit: 300 };

const chooseDelayMs = (request: string): number =>
  request.endsWith('/callback') ? DELAY_MS.acknowledgement : DELAY_MS.edit;

/** Makes Discord answer at once, so that only the bot's own time is measured. */
export async function disableDelays(discord: LoopbackDiscord): Promise<void> {
  discord.delayOf = () => 0;
}

/** Runs `prepare`, starts the bot with an empty data folder, runs `measure`, and cleans up. */
export async function withBotProcess<T>(
  measure: (rig: BotProcess) => Promise<T>,
  prepare: (discord: LoopbackDiscord, folder: string) => Promise<void> = async () => {},
  settings: Record<string, string> = {},
): Promise<T> {
  const [discord, port] = [await LoopbackDiscord.start(), await freePort()];
  const folder = mkdtempSync(join(tmpdir(), 'nonogram-load-'));
  discord.delayOf = chooseDelayMs;
  await prepare(discord, folder);
  const env = {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    NONOGRAM_DATA_DIR: folder,
    NONOGRAM_METRICS_PORT: `${port}`,
    ...settings,
  };
  const [program, ...args] = [...LAUNCHER, process.execPath, resolve('dist/nonogram.cjs'), 'bot'];
  const bot = spawn(program, args, {
    env,
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(bot, 'exit');
  let output = '';
  bot.stdout.on('data', (text) => {
    output += text;
  });
  try {
    await until(() => output.includes('is ready'));
    const died = exit.then(([status, signal]) =>
      Promise.reject(new Error(`The bot ended with ${signal ?? status}`)),
    );
    const measuring = measure({
      discord,
      memoryMb: () =>
        Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', `${bot.pid}`])) / 1024),
      peakMemoryMb: () =>
        Math.round(
          Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${bot.pid}/status`, 'utf8'))?.[1]) /
            1024,
        ),
      fetchMetrics: async () => (await fetch(`http://127.0.0.1:${port}/metrics`)).text(),
    });
    const result = await Promise.race([measuring, died]);
    const problems = [
      ...discord.violations,
      ...output.split('\n').filter((line) => /"level":[45]0/.test(line)),
    ];
    if (problems.length > 0) {
      console.error(`${problems.length} warnings or broken rules, such as ${problems[0]}`);
    }
    return result;
  } finally {
    bot.kill();
    await exit;
    await discord.stop();
    rmSync(folder, { recursive: true });
  }
}
