import { expect, onTestFinished, test } from 'vitest';
import { formatGridRows } from '../../src/puzzle/grid.ts';
import { openStore } from '../../src/store/open.ts';
import { Person, until } from '../loopback/person.ts';
import { answers, manager, zoneAtMidday } from '../support/daily.ts';
import { gridsIn } from '../support/pixels.ts';
import { finishes, typesMoves } from '../support/player.ts';
import { freePort } from '../support/ports.ts';
import { kill, serving } from '../support/processes.ts';
import { PAPER, PAPER_SOLUTION, read, TOO_HARD, typed } from '../support/puzzles.ts';
import { screenshot } from '../support/screenshots.ts';
import { contentsOf, freshDatabase } from '../support/store.ts';
import { nonogram } from '../support/terminal.ts';
import { Client, fills, linkIn, webSettings } from '../support/web.ts';
import { loopback, world } from '../support/world.ts';
import { startRedis } from './redis.ts';

/** Two shards and two workers, with a server on each shard. */
async function cluster(settings = {}, ofShard = [{}, {}]) {
  const [discord, port] = [await loopback(), await freePort()];
  const guilds = [discord.addGuild(), discord.addGuild()];
  expect(new Set(guilds.map(({ id }) => (BigInt(id) >> 22n) % 2n)).size).toBe(2);
  const redis = await startRedis(port);
  const env = {
    REDIS_URL: `redis://127.0.0.1:${port}`,
    DATABASE_URL: await freshDatabase(),
    NONOGRAM_THREADS: '1',
    ...settings,
  };
  const addWorker = async () => {
    const metrics = await freePort();
    const run = await serving('worker', discord, { ...env, NONOGRAM_METRICS_PORT: `${metrics}` });
    const isBusy = async () =>
      (await (await fetch(`http://127.0.0.1:${metrics}/metrics`)).text()).includes(
        'nonogram_jobs{lane="long"} 1',
      );
    return Object.assign(run, { isBusy });
  };
  const [workers] = await Promise.all([
    Promise.all([addWorker(), addWorker()]),
    ...['0', '1'].map((SHARDS) =>
      serving('bot', discord, { ...env, ...ofShard[SHARDS], SHARDS, SHARD_COUNT: '2' }),
    ),
  ]);
  const join = (channel) => new Person(discord, channel);
  /** The workers that have a long job, once there are this many. */
  const busy = async (count, among = workers) => {
    let found = [];
    const look = async () => {
      const states = await Promise.all(among.map((worker) => worker.isBusy()));
      found = among.filter((_, i) => states[i]);
      return found.length;
    };
    await expect.poll(look, { timeout: 60_000 }).toBe(count);
    return found;
  };
  return {
    discord,
    guilds,
    redis,
    port,
    env,
    workers,
    addWorker,
    busy,
    join,
    people: guilds.map(({ channel }) => join(channel)),
  };
}

test('both shards solve, play, and post each server’s daily once', async () => {
  const scene = await cluster();
  for (const person of scene.people) {
    const { reply } = await person.types('/nonogram solve', PAPER);
    expect(await gridsIn(reply.png, read(PAPER))).toEqual([PAPER_SOLUTION]);
    const { reply: board } = await person.types('/nonogram play', { size: 8 });
    await finishes(person, board);
    expect(board.text).toContain('Solved');
  }

  // These processes have the real clock, so the schedules are made due in the store.
  const timezone = zoneAtMidday();
  for (const guild of scene.guilds) await manager(scene, guild, { time: '00:00', timezone });
  const db = await openStore('', scene.env.DATABASE_URL);
  onTestFinished(() => db.destroy());
  for (const round of [1, 2]) {
    await db.updateTable('schedules').set({ due_at: round }).execute();
    await expect
      .poll(() => db.selectFrom('schedules').selectAll().where('due_at', '=', round).execute(), {
        timeout: 60_000,
      })
      .toEqual([]);
  }
  expect(scene.guilds.map(({ channel }) => channel.sends)).toEqual([1, 1]);
  expect((await answers(scene.people[1], scene.guilds[1].channel.posts[0])).text).toContain(
    'To share',
  );
});

test('progress, places, Cancel and deadlines work across processes', async () => {
  const { people, join, busy, guilds } = await cluster({ NONOGRAM_TIMEOUT_SECONDS: '12' });
  const asked = people.map((person) =>
    person.types('/nonogram solve', {
      ...typed(TOO_HARD),
      method: person === people[0] ? 'auto' : 'milp',
    }),
  );
  await busy(2);
  const third = join(guilds[0].channel);
  const waiting = third.types('/nonogram solve', typed(TOO_HARD)).exchange;
  await until(() => waiting.messages[0]?.text.includes('number 1 in the queue'));
  await until(() => asked[0].exchange.reply.text.includes('clause learning is at work'));

  third.presses(waiting.reply, 'Cancel');
  await until(() => waiting.reply.text === 'Cancelled.');
  people[0].presses(asked[0].exchange.reply, 'Cancel');
  await busy(1);
  expect((await asked[0]).reply.text).toBe('Cancelled.');
  expect((await asked[1]).reply.text).toContain('Out of time');
});

test('a killed worker’s job is tried once more, and only once', async () => {
  const { people, workers, busy, addWorker } = await cluster({ NONOGRAM_TIMEOUT_SECONDS: '600' });
  const asked = people[0].types('/nonogram solve', typed(TOO_HARD));
  const [first] = await busy(1);
  await kill(first);
  const [second] = await busy(
    1,
    workers.filter((worker) => worker !== first),
  );
  const third = await addWorker();
  await kill(second);
  expect((await asked).reply.text).toContain('The worker failed');
  expect((await people[0].types('/nonogram solve', PAPER)).reply.text).toContain(
    'Exactly one solution',
  );

  third.child.kill('SIGTERM');
  expect(await third.exit).toBe(0);
  expect((await people[0].types('/nonogram solve', PAPER)).reply.text).toContain(
    'cannot reach my workers',
  );
});

test('with every worker frozen, people are told, and so is the doctor', async () => {
  const { people, workers, env, discord } = await cluster();
  const text = async () => (await people[0].types('/nonogram solve', PAPER)).reply.text;
  for (const { child } of workers) child.kill('SIGSTOP');
  expect(await text()).toContain('cannot reach my workers');
  const { stdout } = await nonogram(['doctor'], {
    env: { ...env, DISCORD_API_URL: discord.apiUrl },
  });
  expect(stdout).toMatch(/ok +The PostgreSQL store opens.*\nPROBLEM +No worker took a job/);

  workers[0].child.kill('SIGCONT');
  await expect.poll(text, { timeout: 60_000, interval: 500 }).toContain('Exactly one solution');
});

test('while Redis is down people are told, and when it is back all works again', async () => {
  const { people, redis, port, busy } = await cluster();
  const underWay = people[0].types('/nonogram solve', typed(TOO_HARD));
  await busy(1);
  await kill(redis);
  const text = async () => (await people[1].types('/nonogram solve', PAPER)).reply.text;
  expect((await underWay).reply.text).toContain('cannot reach my workers');
  expect(await text()).toContain('cannot reach my workers');

  await startRedis(port);
  await expect.poll(text, { timeout: 60_000, interval: 500 }).toContain('Exactly one solution');
});

test('a SQLite store is copied whole into PostgreSQL, and a game goes on there', async () => {
  const scene = await world();
  const { asker, guild, folder, discord } = scene;
  await manager(scene, guild);
  await scene.at('2027-03-02T09:00Z');
  await answers(asker, guild.channel.posts[0]);
  const { reply: board } = await asker.types('/nonogram play', { size: 8 });
  await typesMoves(asker, board, 'x A1, clear A1');
  await scene.stop();

  const env = { NONOGRAM_DATA_DIR: folder, DATABASE_URL: await freshDatabase() };
  expect((await nonogram(['copy-store'], { env })).stdout).toMatch(/Copied \d+ rows/);
  expect((await nonogram(['copy-store'], { env })).stderr).toContain('Nothing was copied');
  const stores = [await openStore(folder), await openStore(folder, env.DATABASE_URL)];
  expect(await contentsOf(stores[1])).toEqual(await contentsOf(stores[0]));
  await Promise.all(stores.map((db) => db.destroy()));

  await world({ DATABASE_URL: env.DATABASE_URL }, '2027-03-02T10:00Z', discord);
  await finishes(asker, board);
  expect(board.text).toContain('Solved');
  expect((await asker.types('/nonogram stats')).reply.text).toContain('1 daily solved');
});

test('a picture is read by a worker', async () => {
  const { discord, guilds, join } = await cluster();
  const { bytes, puzzle, solution } = screenshot();
  const { reply } = await join(guilds[0].channel).types('/nonogram solve', {
    file: discord.host('a.png', bytes),
  });
  expect(await gridsIn(reply.png, puzzle)).toEqual([formatGridRows(solution)]);
});

test('any process serves any board, and a shared one is live across them, even with Redis down', async () => {
  const webs = [await webSettings(), await webSettings()];
  const { guilds, join, redis } = await cluster({}, webs);
  const people = [join(guilds[0].channel), join(guilds[0].channel)];
  const [board] = (await people[0].types('/nonogram play', { size: 15, together: true })).messages;
  const pages = [];
  for (const [i, person] of people.entries()) {
    const { hash } = new URL(await linkIn(person, board));
    pages.push(await Client.open(`${webs[i].NONOGRAM_WEB_URL}/${hash}`));
  }
  // Far sooner than the next beat, so the news came through Redis.
  const soon = (condition) => until(() => pages.every(condition), 8000);
  await soon(({ standing }) => standing.company.length === 1);
  await Promise.all(
    pages.map(async (page, i) => {
      for (let n = 0; n < 15; n++) await page.act(fills(2 * n + i));
    }),
  );
  await soon(({ marks }) => marks.indexOf(-1) === 30);

  await kill(redis);
  await pages[0].act(fills(30));
  await until(() => pages[1].marks[30] === 1);
});
