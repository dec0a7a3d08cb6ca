import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Channel } from '../../loopback/guild.ts';
import { activityWorld, enters } from '../../support/activity.ts';
import { puzzleIn, solutionTo } from '../../support/player.ts';
import { Client, fills, OPEN, webSettings } from '../../support/web.ts';
import { world } from '../../support/world.ts';

const eventually = (look) => expect.poll(look, { timeout: 20_000 });
const tableOf = async (page) => (await page.board()).heard[0].table;
const filledIn = ({ cells }) => [...cells.keys()].filter((cell) => cells[cell] > 0);

test('Play launches the Activity on that game, and its message still has the plain link', async () => {
  const scene = await activityWorld();
  const asked = await scene.asker.types('/nonogram play', { size: 15 });
  expect([asked.hasLaunched, asked.reply.isPrivate]).toEqual([true, true]);
  const outside = await Client.open(asked.reply.link(OPEN));
  const page = await enters(scene, scene.asker);
  expect((await tableOf(page)).key).toBe(outside.heard[0].table.key);

  // Discord only brings an open Activity to the front, so the page must be told.
  const { key } = page.last('game');
  const { reply: second } = await scene.asker.types('/nonogram play', { size: 5 });
  await eventually(() => page.last('game').key).not.toBe(key);
  expect((await tableOf(page)).puzzle.rows).toEqual(puzzleIn(second).rows);
  expect((await scene.asker.presses(asked.reply, 'Play in Discord')).hasLaunched).toBe(true);
  await eventually(() => page.last('game').key).toBe(key);

  await scene.restart();
  expect((await enters(scene, scene.asker)).last('game').key).toBe(key);
});

test('a shared game launches for whoever opens it, and is posted for the channel', async () => {
  const scene = await activityWorld();
  const asked = await scene.asker.types('/nonogram play', { together: true });
  const [board, link] = asked.messages;
  expect([asked.hasLaunched, board.isPrivate, link.isPrivate]).toEqual([true, false, true]);
  const opened = await scene.other.presses(board, OPEN);
  expect([opened.hasLaunched, opened.reply.link(OPEN)]).toEqual([
    true,
    expect.stringContaining('#'),
  ]);
  const pages = [await enters(scene, scene.asker), await enters(scene, scene.other)];
  expect(pages[1].last('game').key).toBe(pages[0].last('game').key);
});

test('a daily’s Play button launches it, and leaves the post as it is', async () => {
  const scene = await activityWorld();
  const { reply: post } = await scene.asker.types('/nonogram daily');
  const pressed = await scene.other.presses(post, 'Play');
  expect([pressed.hasLaunched, pressed.reply.isPrivate]).toEqual([true, true]);
  expect(post.buttons).toContain('Play');
  expect((await tableOf(await enters(scene, scene.other))).puzzle.rows).toEqual(
    puzzleIn(post).rows,
  );
});

test('a refused launch falls back to the link', async () => {
  const { asker } = await activityWorld({}, false);
  const asked = await asker.types('/nonogram play');
  expect(asked.hasLaunched).toBe(false);
  expect((await Client.open(asked.reply.link(OPEN))).marks).toBeDefined();
  const { reply } = await asker.presses(asked.reply, 'Play in Discord');
  expect([reply.text, reply.link(OPEN)]).toEqual([
    expect.stringContaining('would not open'),
    expect.stringContaining('#'),
  ]);
});

test('from the App Launcher it opens on the daily, where people race and see no cell of each other’s', async () => {
  const scene = await activityWorld();
  const { asker, other, clock } = scene;
  asker.user.username = 'Ann';
  const [ann, bob] = [await enters(scene, asker), await enters(scene, other)];
  const { reply: post } = await asker.types('/nonogram daily');
  const [first, ...rest] = filledIn(await solutionTo(post));
  const board = await ann.board();
  await board.act(fills(first, ...rest.slice(1)));
  await eventually(bob.peers).toMatchObject([
    { name: 'Ann', where: 'racing', percent: expect.toSatisfy((n) => n > 90) },
  ]);
  clock.now += 20_000;
  await board.act(fills(rest[0]));
  await eventually(bob.peers).toMatchObject([{ percent: 100, end: { won: true, ms: 20_000 } }]);

  expect(JSON.stringify(bob.client.heard)).not.toMatch(/marks|cells|picture|title/);
  expect((await bob.board()).marks).not.toContain(1);
  expect((await bob.chooses({ kind: 'join', userId: asker.user.id })).refusal).toContain(
    'theirs alone',
  );
  expect((await bob.chooses({ kind: 'standings', period: 'today' })).places).toEqual([
    { place: 1, name: 'Ann', record: '0:20, no hints', isOwn: false },
  ]);
  ann.client.socket.close();
  await eventually(bob.peers).toEqual([]);
});

test('people in one instance join a shared board, or race on a free puzzle', async () => {
  const scene = await activityWorld();
  const [ann, bob] = [await enters(scene, scene.asker), await enters(scene, scene.other)];
  const userId = scene.asker.user.id;
  await ann.chooses({ kind: 'free', size: 10, together: true });
  await bob.chooses({ kind: 'join', userId });
  expect(bob.last('game').key).toBe(ann.last('game').key);

  await ann.chooses({ kind: 'free', size: 15, together: false });
  await bob.chooses({ kind: 'race', userId });
  expect(bob.last('game').key).not.toBe(ann.last('game').key);
  expect((await tableOf(bob)).puzzle).toEqual((await tableOf(ann)).puzzle);
  await eventually(ann.peers).toMatchObject([{ where: 'racing', percent: 0 }]);
});

test('a false user, server or instance gets nothing', async () => {
  const scene = await activityWorld();
  const { discord, asker, other, join, guild } = scene;
  const { instanceId, last } = await enters(scene, asker);
  const used = discord.activities.authorize(asker.user);
  await enters(scene, asker, { code: used });

  for (const [person, claims] of [
    [asker, { code: 'made-up' }],
    [asker, { code: used }],
    [other, { instanceId }],
    [other, { instanceId: `i-1-gc-${guild.id}-${guild.channel.id}` }],
    [other, { instanceId: '../../users/@me' }],
    [other, { instanceId, userId: asker.user.id }],
  ]) {
    const { client } = await enters(scene, person, claims);
    expect(client.heard).toEqual([{ type: 'goodbye', reason: expect.any(String), final: true }]);
  }

  const stranger = join(new Channel());
  expect((await enters(scene, stranger, { guildId: guild.id })).client.heard).toHaveLength(1);
  const outsider = await enters(scene, stranger);
  expect(await outsider.chooses({ kind: 'standings', period: 'all' })).toEqual({
    type: 'chosen',
    refusal: 'Standings belong to servers.',
  });
  expect((await outsider.chooses({ kind: 'race', userId: asker.user.id })).refusal).toContain(
    'not here',
  );
  outsider.client.send({ type: 'sit', token: last('game').token });
  await outsider.client.closed;
  expect(outsider.last('game').key).not.toBe(last('game').key);
});

test('no access token or secret is stored or logged, and forgetting removes a participant', async () => {
  const scene = await activityWorld({ NONOGRAM_LOG_LEVEL: 'debug' });
  const { discord, asker, folder, logs } = scene;
  asker.user.username = 'a-rare-name';
  await enters(scene, asker);
  discord.faults.push({ on: /users\/@me/, answer: 500, times: 1 });
  expect((await enters(scene, asker)).client.goodbye.final).toBe(false);
  const stored = () =>
    readdirSync(folder)
      .map((name) => readFileSync(join(folder, name), 'latin1'))
      .join();
  expect(stored()).toContain('a-rare-name');
  for (const secret of [discord.activities.secret, ...discord.activities.accessTokens.keys()]) {
    expect(stored() + logs.join()).not.toContain(secret);
  }
  await asker.presses((await asker.types('/nonogram forget')).reply, 'Delete my data');
  await scene.stop();
  expect(stored()).not.toContain('a-rare-name');
});

test('a wrong secret is told to the player and to the host', async () => {
  const scene = await activityWorld({ DISCORD_CLIENT_SECRET: 'not-the-secret' });
  expect((await enters(scene, scene.asker)).client.goodbye).toMatchObject({
    final: true,
    reason: expect.stringContaining('not set up'),
  });
  expect(scene.logs.join()).toContain('rejected DISCORD_CLIENT_SECRET');
});

test('only the Activity may be framed, and without a secret there is none', async () => {
  const policyAt = async (url) => (await fetch(url)).headers.get('content-security-policy');
  const { url } = await activityWorld();
  expect(await policyAt(`${url}?frame_id=1`)).not.toContain('frame-ancestors');
  expect(await policyAt(url)).toContain("frame-ancestors 'none'");

  const settings = await webSettings();
  const plain = { ...(await world(settings)), url: `${settings.NONOGRAM_WEB_URL}/` };
  expect(await policyAt(`${plain.url}?frame_id=1`)).toContain("frame-ancestors 'none'");
  expect((await plain.asker.types('/nonogram play')).hasLaunched).toBe(false);
  expect((await enters(plain, plain.asker)).client.goodbye.final).toBe(true);
});
