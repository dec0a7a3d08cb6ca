import { expect, test } from 'vitest';
import { Channel } from '../../loopback/guild.ts';
import { answers, HOUR, manager, numberIn } from '../../support/daily.ts';
import { world } from '../../support/world.ts';

async function server(settings, startsAt) {
  const scene = await world({}, startsAt);
  const { asker, guild } = scene;
  await manager(scene, guild, settings);
  const solvesAt = async (time) => {
    await scene.at(time);
    await answers(asker, guild.channel.posts.at(-1));
  };
  /** In the server and in a direct message. */
  const streaks = async () => {
    const found = [];
    for (const channel of [new Channel(), guild.channel]) {
      asker.channel = channel;
      found.push(
        Number(/Current streak (\d+)/.exec((await asker.types('/nonogram stats')).reply.text)[1]),
      );
    }
    return found;
  };
  return { ...scene, solvesAt, streaks, days: () => guild.channel.posts.map(numberIn) };
}

test.each([
  ['the post is moved to an hour that has passed', { time: '09:00' }, '2027-03-03T09:00Z'],
  ['the zone is changed', { time: '18:00', timezone: 'Asia/Tokyo' }, '2027-03-03T09:00Z'],
])('a day that is skipped because %s breaks no streak', async (_, settings, next) => {
  const scene = await server({ time: '18:00' });
  await scene.solvesAt('2027-03-01T18:00Z');
  await scene.at('2027-03-02T12:00Z');
  await manager(scene, scene.guild, settings);
  await scene.at(next);
  expect(await scene.streaks()).toEqual([1, 1]);
  await scene.solvesAt(next);
  expect([scene.days(), await scene.streaks()]).toEqual([
    [425, 427],
    [2, 2],
  ]);
});

test('after an outage a post comes late or is skipped, and only a post that is let go breaks a streak', async () => {
  const scene = await server({ time: '23:00' });
  await scene.solvesAt('2027-03-01T23:00Z');
  await scene.solvesAt('2027-03-03T01:00Z');
  await scene.at('2027-03-06T15:00Z');
  expect(await scene.streaks()).toEqual([2, 2]);
  await scene.solvesAt('2027-03-06T23:00Z');
  expect([scene.days(), await scene.streaks()]).toEqual([
    [425, 426, 430],
    [3, 3],
  ]);

  await scene.at('2027-03-07T23:00Z');
  await scene.at('2027-03-09T00:30Z');
  expect(await scene.streaks()).toEqual([0, 0]);
});

test('a streak is the same in a direct message as in a server far behind UTC', async () => {
  const scene = await server({ time: '21:00', timezone: 'America/Los_Angeles' });
  for (const day of [2, 3, 4]) await scene.solvesAt(`2027-03-0${day}T05:00Z`);
  await scene.at('2027-03-05T04:00Z');
  expect(await scene.streaks()).toEqual([3, 3]);
});

test('a post that the clocks carry into the next day is still made', async () => {
  const scene = await server({ time: '23:30', timezone: 'America/Nuuk' }, '2027-03-26T12:00Z');
  for (let step = 1; step <= 6 * 24; step++) await scene.at(scene.clock.now + HOUR / 2);
  expect(scene.days()).toEqual([450, 451, 452]);
});
