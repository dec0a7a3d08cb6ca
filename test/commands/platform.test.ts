import { expect, test } from 'vitest';
import { INTERACTION_TOKEN_LIFETIME_MS } from '../../src/discord/retry.ts';
import { INSTALL } from '../loopback/application.ts';
import { Guild } from '../loopback/guild.ts';
import { until } from '../loopback/person.ts';
import { marksIn, typesMoves } from '../support/player.ts';
import { PAPER } from '../support/puzzles.ts';
import { loopback, world } from '../support/world.ts';

/** The ways in which the real Discord differs from a kind one. */

const PUZZLE = `rows ${PAPER.rows} columns ${PAPER.columns}`;
const names = (discord) => discord.commands.map(({ name }) => name);

test('a new app gets guild installs alone, and keeps its Entry Point command', async () => {
  const discord = await loopback();
  discord.application.installs = [INSTALL.guild];
  discord.application.enableActivities();
  const { asker } = await world({}, undefined, discord);
  expect(names(discord)).toEqual(['nonogram', 'nonogram-admin', 'Solve nonogram', 'launch']);
  expect((await asker.types('/nonogram help')).reply.text).toContain('screenshot');
});

test('registering is tried again through an outage, before any login', async () => {
  const discord = await loopback();
  const outage = { on: /^PUT/, answer: 503, times: 9 };
  discord.faults.push(outage);
  const starting = world({}, undefined, discord);
  await until(() => outage.times < 5);
  expect(discord.gateway.logins).toBe(0);
  await starting;
  expect([names(discord)[0], discord.gateway.logins]).toEqual(['nonogram', 1]);
});

test('commands that are refused spend no login, and stop only a bot that has none', async () => {
  const discord = await loopback();
  discord.faults.push({ on: /^PUT/, answer: 400, times: 1 });
  await expect(world({}, undefined, discord)).rejects.toThrow('Trouble');
  expect(discord.gateway.logins).toBe(0);

  const { asker, restart, logs } = await world({}, undefined, discord);
  discord.faults.push({ on: /^PUT/, answer: 400, times: 1 });
  await restart();
  expect(logs.join()).toContain('Could not register the commands');
  expect((await asker.types('/nonogram help')).reply.text).toContain('screenshot');
});

test('a reply is tried for as long as its token lasts, and no longer', async () => {
  const { asker, discord, clock, logs } = await world({ NONOGRAM_LOG_LEVEL: 'debug' });
  const outage = { on: /^PATCH/, answer: 503, times: 20 };
  discord.faults.push(outage);
  const asked = asker.types('/nonogram solve', PAPER);
  await until(() => outage.times < 20);
  clock.now += INTERACTION_TOKEN_LIFETIME_MS - 1;
  expect((await asked).reply.text).toContain('Exactly one solution');

  outage.times = 1000;
  asker.types('/nonogram solve', PAPER);
  await until(() => outage.times < 1000);
  clock.now += INTERACTION_TOKEN_LIFETIME_MS;
  await discord.quiet();
  expect(logs.at(-1)).toContain('"ending":"expired"');
});

const boardsIn = (...exchanges) =>
  [...new Set(exchanges.flatMap(({ messages }) => messages))].filter(({ deleted }) => !deleted);

test.each([false, true])(
  'if a gallery cannot be edited, each move leaves one playable board (together: %s)',
  async (together) => {
    const { asker, other, discord } = await world();
    discord.refusesGalleries = 'in edits';
    const started = await asker.types('/nonogram play', { puzzle: PUZZLE, together });
    const moved = await typesMoves(asker, started.reply, 'r1c1');
    expect(boardsIn(started, moved)).toEqual([moved.reply]);
    expect([moved.reply.isPrivate, marksIn(moved.reply)[0]]).toEqual([!together, '#?????????']);

    const taps = ['Column 2 ', 'Column 3 '].map(
      (cell, i) =>
        (together && i ? other : asker).chooses(moved.reply, 'to fill', 'Column 1 ', cell).exchange,
    );
    await until(() => taps.every(({ acknowledgedAt }) => acknowledgedAt));
    await discord.quiet();
    expect(boardsIn(moved, ...taps).map((board) => marksIn(board)[0])).toEqual(['###???????']);
  },
);

test('if no gallery is taken at all, the board is given in words', async () => {
  const { asker, discord } = await world();
  discord.refusesGalleries = 'always';
  const { reply } = await asker.types('/nonogram play', { puzzle: PUZZLE });
  expect((await typesMoves(asker, reply, 'r1c1')).reply.text).toMatch(/Rows: 3 3;.*So far: #\?/);
});

test('a public reply that Discord forced private says so', async () => {
  const { join, asker } = await world();
  const guild = Object.assign(new Guild(), { allowsExternalApps: false });
  const visitor = join(guild.channel);
  const solved = async (person, options) =>
    (await person.types('/nonogram solve', { ...PAPER, ...options })).reply;
  expect(await solved(visitor)).toMatchObject({
    isPrivate: true,
    files: { length: 1 },
    text: expect.stringMatching(/Exactly one solution.*Use External Apps/s),
  });
  for (const reply of [await solved(visitor, { private: true }), await solved(asker)]) {
    expect(reply.text).not.toContain('External');
  }
});
