import { expect, test } from 'vitest';
import { CLAIM_TIMEOUT_MS } from '../../../src/daily/schedule.ts';
import { Guild } from '../../loopback/guild.ts';
import { DAY, manager, numberIn } from '../../support/daily.ts';
import { world } from '../../support/world.ts';

// The clock starts at noon UTC on Monday 1 March 2027, the day of daily number 425.

test('only those who manage a server that the bot is in may set it up', async () => {
  const { asker, join, discord } = await world();
  expect(discord.commands[1]).toMatchObject({
    name: 'nonogram-admin',
    default_member_permissions: '32',
    contexts: [0],
  });
  expect((await asker.types('/nonogram-admin daily off')).reply.text).toContain('Manage Server');
  expect((await manager({ join }, new Guild())).reply.text).toContain('member of the server');
});

test('bad settings are named, and time zones are suggested', async () => {
  const scene = await world();
  const refusal = async (settings) => (await manager(scene, scene.guild, settings)).reply.text;
  expect(await refusal({ time: '25:00' })).toContain('cannot read the time “25:00”');
  expect(await refusal({ timezone: 'Mars/Olympus' })).toContain('time zone “Mars/Olympus”');
  expect(await refusal({ size: 10, difficulty: 'hard', color: true })).toContain(
    'choose easy or medium',
  );
  scene.guild.channel.denied = ['AttachFiles', 'ReadMessageHistory'];
  expect(await refusal({})).toContain('I need Attach Files and Read Message History');

  const { choices } = await scene.asker.beginsTyping(
    '/nonogram-admin daily set',
    'timezone',
    'new y',
  );
  expect(choices).toEqual([{ name: 'America/New_York', value: 'America/New_York' }]);
  expect(
    (await scene.asker.beginsTyping('/nonogram-admin daily set', 'timezone', '')).choices,
  ).toHaveLength(25);
});

test('a time that has passed means tomorrow, and `post` posts today’s once', async () => {
  const scene = await world();
  const { guild, at } = scene;
  const { person, reply } = await manager(scene, guild, { time: '9am', role: guild.role });
  expect(reply.text).toContain(`<t:${Date.parse('2027-03-02T09:00Z') / 1000}:F>`);
  await at('2027-03-01T13:00Z');
  expect(guild.channel.posts).toEqual([]);

  expect((await person.types('/nonogram-admin daily post')).reply.text).toContain('Posted');
  expect((await person.types('/nonogram-admin daily post')).reply.text).toContain('already up');
  const [post] = guild.channel.posts;
  expect(post.text).toMatch(new RegExp(`^<@&${guild.role.id}>.*#425.* · easy`, 's'));
  expect(post.body.allowed_mentions).toEqual({ parse: [], roles: [guild.role.id] });
  expect(post.buttons).toEqual(['Play', 'Check my answer', 'Hint', '0 solvers']);

  await person.types('/nonogram-admin daily off');
  await at('2027-03-02T10:00Z');
  expect(guild.channel.posts).toHaveLength(1);
});

test('changing the channel, time, size or zone never posts a day twice', async () => {
  const scene = await world();
  const { guild, at } = scene;
  await manager(scene, guild, { time: '13:00', timezone: 'Pacific/Auckland' });
  await at('2027-03-02T00:00Z');
  await manager(scene, guild, {
    time: '14:00',
    timezone: 'Pacific/Auckland',
    channel: guild.channels[1],
    size: 20,
  });
  await at('2027-03-02T01:00Z');
  await manager(scene, guild, { time: '18:00', timezone: 'Pacific/Honolulu' });
  for (const day of [2, 3, 4]) await at(`2027-03-0${day}T04:00Z`);
  expect(guild.channels.flatMap(({ posts }) => posts.map(numberIn))).toEqual([426, 427]);
});

test('after downtime today’s is posted late, and the days missed are skipped', async () => {
  const scene = await world();
  await manager(scene, scene.guild);
  await scene.at('2027-03-05T08:00Z');
  expect(scene.guild.channel.posts).toEqual([]);
  await scene.at('2027-03-07T22:00Z');
  expect(scene.guild.channel.posts.map(numberIn)).toEqual([431]);
});

test('two bots on one database post once between them', async () => {
  const scene = await world();
  await manager(scene, scene.guild);
  await scene.start();
  for (let day = 2; day < 6; day++) await scene.at(`2027-03-0${day}T09:00Z`);
  expect(scene.guild.channel.posts.map(numberIn)).toEqual([426, 427, 428, 429]);
  // Nonces would hide a second send, so the requests are counted too.
  expect(scene.guild.channel.sends).toBe(4);
});

test('a post that Discord failed to take is sent again', async () => {
  const scene = await world();
  await manager(scene, scene.guild);
  scene.discord.faults.push({ on: /^POST \/channels/, answer: 500, times: 4 });
  await scene.at('2027-03-02T09:00Z');
  expect(scene.guild.channel.posts).toEqual([]);
  await scene.at(scene.clock.now + CLAIM_TIMEOUT_MS);
  expect(scene.guild.channel.posts.map(numberIn)).toEqual([426]);
});

test('a deleted channel or a lost permission pauses that server alone', async () => {
  const scene = await world();
  const [deleted, muted, fine] = [scene.guild, scene.discord.addGuild(), scene.discord.addGuild()];
  const [first, second] = [
    await manager(scene, deleted),
    await manager(scene, muted),
    await manager(scene, fine),
  ];
  deleted.channel.deleted = true;
  muted.channel.denied = ['SendMessages'];
  await scene.at('2027-03-02T09:00Z');
  expect([deleted, muted, fine].map(({ channel }) => channel.posts.length)).toEqual([0, 0, 1]);
  expect((await first.person.types('/nonogram-admin daily status')).reply.text).toMatch(
    /Paused.*deleted/,
  );
  expect((await second.person.types('/nonogram-admin daily status')).reply.text).toMatch(
    /Paused.*permission/,
  );

  muted.channel.denied = [];
  await second.person.types('/nonogram-admin daily post');
  await scene.at('2027-03-03T09:00Z');
  expect(muted.channel.posts.map(numberIn)).toEqual([426, 427]);
});

test('a server’s data outlasts the bot’s removal by 30 days', async () => {
  const scene = await world();
  const { discord, guild } = scene;
  const { person } = await manager(scene, guild);
  const statusAfter = async (days) => {
    discord.gateway.dispatch('GUILD_DELETE', { id: guild.id }, guild.id);
    await person.types('/nonogram help');
    await scene.at(scene.clock.now + days * DAY);
    discord.gateway.dispatch('GUILD_CREATE', guild.toJson(discord.user), guild.id);
    return (await person.types('/nonogram-admin daily status')).reply.text;
  };
  expect(await statusAfter(29)).toContain('is on');
  expect(await statusAfter(30)).toContain('is off');
});
