import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { Person, until } from '../loopback/person.ts';
import { gridsIn } from '../support/pixels.ts';
import { marksIn, typesMoves } from '../support/player.ts';
import { freePort } from '../support/ports.ts';
import { PAPER, PAPER_SOLUTION, read } from '../support/puzzles.ts';
import { loopback } from '../support/world.ts';
import { buildWithBuildah } from './buildah.ts';
import { buildWithDocker } from './docker.ts';
import { type ContainerCommand, type Image, output, succeeds } from './engine.ts';

const MAX_BUILD_MS = 30 * 60_000;

let image: Image;

beforeAll(async () => {
  image = await (succeeds('docker', 'info') ? buildWithDocker() : buildWithBuildah());
}, MAX_BUILD_MS);

afterAll(() => image?.remove());

function run(command: ContainerCommand): Promise<string> {
  const [program, ...args] = image.commandLine(command);
  return output(program, ...args);
}

/** Runs the image's default command until the bot is ready. Returns a function that stops it. */
async function startBot(env) {
  const [program, ...args] = image.commandLine({ env });
  const child = spawn(program, args);
  const closed = once(child, 'close');
  const stop = async () => {
    child.kill('SIGTERM');
    await closed;
  };
  onTestFinished(stop);
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      printed += text;
    });
  }
  await until(() => printed.includes('is ready') || child.exitCode !== null);
  expect(printed).toContain('is ready');
  return stop;
}

test('it runs as a user who owns the data volume and cannot change the code', async () => {
  const script = 'id -un; stat -c %U /data; find /app -writable -not -type l';
  expect(await run({ program: 'sh', args: ['-c', script] })).toBe('node\nnode');
});

test('it solves with HiGHS, and draws the solution into the volume', async () => {
  await run({
    args: ['solve', 'assets/examples/paper.non', '--method', 'milp', '--png', '/data/a.png'],
  });
  const png = Buffer.from(await run({ program: 'base64', args: ['/data/a.png'] }), 'base64');
  expect(await gridsIn(png, read(PAPER))).toEqual([PAPER_SOLUTION]);
});

test('it reads a screenshot', async () => {
  const printed = await run({ args: ['solve', 'assets/examples/screenshot.png', '--json'] });
  expect(JSON.parse(printed)).toMatchObject({
    status: 'unique',
    solutions: [expect.arrayContaining(['##.###.##......'])],
  });
});

// Only on Linux does a container share this machine's loopback.
test.runIf(process.platform === 'linux')(
  'the bot passes the Compose health check, serves the board, and keeps a game over a restart',
  async () => {
    const [discord, metricsPort] = [await loopback(), await freePort()];
    const env = {
      DISCORD_TOKEN: discord.token,
      DISCORD_API_URL: discord.apiUrl,
      NONOGRAM_METRICS_PORT: `${metricsPort}`,
    };
    const person = new Person(discord);
    const stop = await startBot(env);
    const { reply: board } = await person.types('/nonogram play', { size: 8 });
    await typesMoves(person, board, 'x A1');

    const { bot } = parse(readFileSync('docker-compose.yml', 'utf8')).services;
    const [, program, ...args] = bot.healthcheck.test.map((word) =>
      word.replace(bot.environment.NONOGRAM_METRICS_PORT, metricsPort),
    );
    await run({ program, args });
    await stop();
    await expect(run({ program, args })).rejects.toThrow();

    const url = `http://127.0.0.1:${await freePort()}`;
    await startBot({ ...env, NONOGRAM_WEB_URL: url });
    expect(await (await fetch(`${url}/`)).text()).toContain('<script');
    await typesMoves(person, board, 'x B1');
    expect(marksIn(board)[0]).toMatch(/^\.\./);
  },
);
