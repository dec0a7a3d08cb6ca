import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { formatGridRows } from '../../../src/puzzle/grid.ts';
import { unpackPixelArt } from '../../../src/puzzle/pixel-art.ts';
import { drawFinishedPicture } from '../../../src/render/finished-picture.ts';
import { openStore } from '../../../src/store/open.ts';
import { Person } from '../../loopback/person.ts';
import { answers, DAY, entryIn, HOUR, manager, numberIn } from '../../support/daily.ts';
import { finishes, idIn, puzzleIn, solutionTo, typesMoves } from '../../support/player.ts';
import { typed } from '../../support/puzzles.ts';
import { contentsOf } from '../../support/store.ts';
import { world } from '../../support/world.ts';

async function posted() {
  const scene = await world();
  await manager(scene, scene.guild, { color: false });
  await scene.at('2027-03-02T09:00Z');
  return { ...scene, post: scene.guild.channel.posts[0] };
}

test('a solve counts once, and the next post reveals the picture and the leaderboard’s podium', async () => {
  const { asker, other, post, clock, at, guild } = await posted();
  const { title, art } = await entryIn(post);
  expect(JSON.stringify([post.body, post.files[0].description])).not.toContain(title);

  clock.now += HOUR;
  const { reply: board } = await asker.presses(post, 'Play');
  await asker.presses(board, 'Hint');
  clock.now += 90_000;
  await finishes(asker, board);
  expect(board.text).toContain(`Solved: ${title}!`);
  expect(board.text).toContain('```\nDaily nonogram #426 · ⏱️ 1:30 · 1 hint · 🔥 1\n```');
  expect((await answers(asker, post)).text).toContain('1:30');
  expect((await answers(other, post)).text).toContain('solved · no hints');
  expect(post.buttons).toContain('2 solvers');
  expect(post.text).toContain(`Solved by <@${asker.user.id}> and <@${other.user.id}>`);
  expect(post.files).toHaveLength(1);

  const podium = `🥇 <@${other.user.id}> untimed, no hints\n🥈 <@${asker.user.id}> 1:30, 1 hint`;
  expect((await asker.types('/nonogram leaderboard')).reply.text).toContain(podium);

  await at('2027-03-03T09:00Z');
  const next = guild.channel.posts[1];
  await answers(asker, next);
  expect(next.text).toContain(`Yesterday’s picture: **${title}**\n${podium}`);
  expect(next.parts.flatMap(({ items }) => items ?? [])).toMatchObject([
    {
      media: { url: `attachment://${next.files[0].name}` },
      description: expect.stringContaining('Rows:'),
    },
  ]);
  const card = { picture: unpackPixelArt(art ?? (await entryIn(post)).drawing), title };
  expect(next.files[1].bytes.equals(drawFinishedPicture(card))).toBe(true);
});

test('a daily stays open until the next one, and not after', async () => {
  const { asker, other, post, at } = await posted();
  await at('2027-03-03T08:59Z');
  expect(numberIn((await asker.types('/nonogram daily')).reply)).toBe(426);
  expect((await answers(asker, post)).text).toContain('To share');
  await at('2027-03-03T09:00Z');
  expect((await answers(other, post)).text).toMatch(/^(?!.*To share).*Correct/s);
});

test('giving today’s clues to solve is private and unranks the day, even from elsewhere', async () => {
  const { asker, other, post, guild, discord } = await posted();
  const { reply } = await asker.types('/nonogram solve', typed(puzzleIn(post)));
  expect(reply).toMatchObject({ isPrivate: true, text: expect.stringContaining('unranked') });

  other.channel = new Person(discord).channel;
  const { messages } = await other.types('/nonogram solve', {
    file: discord.host('a.txt', post.files[0].description),
  });
  expect(messages.filter(({ deleted }) => !deleted)).toMatchObject([
    { isPrivate: true, files: { length: 1 } },
  ]);
  other.channel = guild.channel;

  for (const person of [asker, other]) {
    expect((await answers(person, post)).text).toContain('unranked');
  }
  expect((await asker.types('/nonogram leaderboard')).reply.text).toContain('Nobody yet');
});

test('learning the picture from the wrong cells of a blank answer unranks the day', async () => {
  const { asker, post } = await posted();
  const answer = '.'.repeat((await solutionTo(post)).cells.length);
  const { reply } = await asker.types('/nonogram check', { answer });
  await asker.presses(reply, 'Show wrong cells');
  expect((await answers(asker, post)).text).toContain('unranked');
});

test('nothing can show today’s answer to the channel', async () => {
  const { asker, post } = await posted();
  const answer = formatGridRows(await solutionTo(post)).join(' ');
  expect((await asker.types('/nonogram check', { answer, private: false })).reply.isPrivate).toBe(
    true,
  );
  expect(
    (await asker.types('/nonogram play', { puzzle: idIn(post), together: true })).reply.text,
  ).toContain('would spoil');
});

test('the daily can be had and solved in a direct message', async () => {
  const { discord } = await world();
  const person = new Person(discord);
  const { reply } = await person.types('/nonogram daily');
  expect((await answers(person, reply)).text).toContain('#425');
  expect((await person.types('/nonogram stats')).reply.text).toContain('1 daily solved');
});

test('forget asks first, then leaves no trace of the person', async () => {
  const { asker, other, post, folder } = await posted();
  await answers(asker, post);
  await answers(other, post);
  await asker.presses(post, 'Play');
  await asker.types('/nonogram solve', { rows: '?', columns: '1' });
  const { reply: shared } = await asker.types('/nonogram play', { size: 8, together: true });
  await typesMoves(asker, shared, 'x A1');

  const db = await openStore(folder);
  const everything = async () => JSON.stringify(await contentsOf(db));
  await asker.presses((await asker.types('/nonogram forget')).reply, 'Keep my data');
  expect(await everything()).toContain(asker.user.id);
  await asker.presses((await asker.types('/nonogram forget')).reply, 'Delete my data');
  expect(await everything()).not.toContain(asker.user.id);
  expect(await everything()).toContain(other.user.id);
  await db.destroy();

  await finishes(other, shared);
  expect(shared.text).toContain('Solved');
});

test('two weeks over three time zones, with restarts and the clocks going forward', async () => {
  const scene = await world({}, '2027-03-07T23:30Z');
  const servers = [
    // On 14 March, New York's clocks skip 02:30.
    { guild: scene.guild, timezone: 'America/New_York', time: '02:30' },
    { guild: scene.discord.addGuild(), timezone: 'Europe/London', time: '00:00' },
    { guild: scene.discord.addGuild(), timezone: 'Asia/Kolkata', time: '21:00' },
  ].map((server) => ({
    ...server,
    seen: [],
    steady: scene.join(server.guild.channel),
    patchy: scene.join(server.guild.channel),
  }));
  for (const { guild, timezone, time } of servers) await manager(scene, guild, { timezone, time });

  const start = scene.clock.now;
  for (let step = 1; step <= 14 * 48; step++) {
    if (step % 100 === 0) await scene.restart();
    await scene.at(start + (step * HOUR) / 2);
    for (const { guild, timezone, seen, steady, patchy } of servers) {
      for (const post of guild.channel.posts.slice(seen.length)) {
        seen.push(DateTime.fromMillis(scene.clock.now, { zone: timezone }).toFormat('d HH:mm'));
        const { reply: board } = await steady.presses(post, 'Play');
        scene.clock.now += 60_000;
        await finishes(steady, board);
        if ([5, 12].includes(seen.length)) continue;
        await patchy.presses(post, 'Hint');
        scene.clock.now += 60_000;
        await answers(patchy, post);
      }
    }
  }

  const days = Array.from({ length: 14 }, (_, i) => 8 + i);
  for (const { guild, time, seen, steady, patchy } of servers) {
    expect(seen).toEqual(
      days.map((day) => `${day} ${day === 14 && time === '02:30' ? '03:30' : time}`),
    );
    const { posts } = guild.channel;
    expect(posts.map(numberIn)).toEqual(days.map((day) => 424 + day));
    expect(posts.map(idIn)).toEqual(scene.guild.channel.posts.map(idIn));
    expect(new Set(posts.map(idIn)).size).toBe(14);
    expect(posts.map(({ text }) => /easy|medium|hard/.exec(text)[0][0]).join('')).toBe(
      'eeemmhheeemmhh',
    );
    expect(posts.map(({ buttons }) => buttons[3][0]).join('')).toBe('22221222222122');

    const stats = async (person) => (await person.types('/nonogram stats')).reply.text;
    expect(await stats(steady)).toBe(
      '14 dailies solved, with no hints. Current streak 14, best streak 14.',
    );
    expect(await stats(patchy)).toBe(
      '12 dailies solved, with 12 hints. Current streak 2, best streak 6.',
    );
    const board = async (period) =>
      (await steady.types('/nonogram leaderboard', { period })).reply.text.split('\n').slice(1);
    const [first, second] = [`🥇 <@${steady.user.id}>`, `🥈 <@${patchy.user.id}>`];
    expect(await board('today')).toEqual([`${first} 1:00, no hints`, `${second} untimed, 1 hint`]);
    expect(await board('week')).toEqual([
      `${first} 7 solved, average 1:00, no hints`,
      `${second} 6 solved, untimed, 6 hints`,
    ]);
    expect(await board('all')).toEqual([
      `${first} 14 solved, average 1:00, no hints`,
      `${second} 12 solved, untimed, 12 hints`,
    ]);
  }

  for (const days of [1, 2]) await scene.at(start + (14 + days) * DAY);
  expect((await servers[0].steady.types('/nonogram stats')).reply.text).toContain(
    'Current streak 0, best streak 14',
  );
});
