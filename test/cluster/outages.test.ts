import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { until } from '../loopback/person.ts';
import { marksIn, typesMoves } from '../support/player.ts';
import { freePort } from '../support/ports.ts';
import { kill } from '../support/processes.ts';
import { PAPER } from '../support/puzzles.ts';
import { scratchFolder } from '../support/scratch.ts';
import { freshDatabase } from '../support/store.ts';
import { world } from '../support/world.ts';
import { unprivileged } from './postgres.ts';

const PUZZLE = `rows ${PAPER.rows} columns ${PAPER.columns}`;

/** The suite's PostgreSQL, by way of a relay that can go silent or go away. */
async function relayed() {
  const url = new URL(await freshDatabase());
  const upstream = Number(url.port);
  const sockets = new Set();
  let isFrozen = false;
  const relay = createServer((near) => {
    const far = connect(upstream, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from
        .on('data', (data) => to.write(data))
        .on('close', () => to.end())
        .on('error', () => {});
      if (isFrozen) from.pause();
    }
  });
  url.port = `${await freePort()}`;
  const listen = () => once(relay.listen(Number(url.port), '127.0.0.1'), 'listening');
  const stop = () => {
    relay.close();
    for (const socket of sockets) socket.destroy();
  };
  const freeze = (is) => {
    isFrozen = is;
    for (const socket of sockets) socket[is ? 'pause' : 'resume']();
  };
  await listen();
  onTestFinished(stop);
  return {
    url: url.href,
    frozen: [() => freeze(true), () => freeze(false)],
    stopped: [stop, listen],
  };
}

test.each(['frozen', 'stopped'])(
  'with PostgreSQL %s, solving goes on, others are told why not, and nothing is half done',
  async (state) => {
    const postgres = await relayed();
    const [fail, mend] = postgres[state];
    const { asker, other, join } = await world({ DATABASE_URL: postgres.url });
    const { reply: board } = await asker.types('/nonogram play', { puzzle: PUZZLE });
    await typesMoves(asker, board, 'r1c1');

    fail();
    const [solved, ...refused] = await Promise.all([
      other.types('/nonogram solve', PAPER),
      asker.chooses(board, 'to fill in row 1', 'Column 1 ', 'Column 2 '),
      join().types('/nonogram check'),
      join().types('/nonogram stats'),
    ]);
    expect(solved.reply).toMatchObject({
      isPrivate: false,
      text: expect.stringContaining('Exactly one'),
    });
    for (const { reply } of refused) {
      expect(reply).toMatchObject({
        isPrivate: true,
        text: expect.stringContaining('cannot save anything'),
      });
    }

    await mend();
    await typesMoves(asker, board, 'r1c3');
    expect(marksIn(board)[0]).toBe('#?#???????');
  },
);

async function pgBouncer(database) {
  const [folder, port, url] = [scratchFolder(), await freePort(), new URL(database)];
  chmodSync(folder, 0o755);
  const config = join(folder, 'pgbouncer.ini');
  writeFileSync(
    config,
    `[databases]\n* = host=127.0.0.1 port=${url.port} user=nonogram\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\nauth_type = any\npool_mode = transaction\n`,
  );
  const child = spawn('pgbouncer', [config], {
    ...unprivileged(),
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  });
  const run = { child, exit: once(child, 'exit'), output: '' };
  child.stderr.on('data', (text) => {
    run.output += text;
  });
  onTestFinished(() => kill(run));
  await until(() => run.output.includes('process up'));
  return Object.assign(url, { port }).href;
}

test('through PgBouncer the bot starts and plays, and still gives up on a lock', async () => {
  const database = await freshDatabase();
  const { asker } = await world({ DATABASE_URL: await pgBouncer(database) });
  const { reply: board } = await asker.types('/nonogram play', { puzzle: PUZZLE });

  const locker = new pg.Client(database);
  await locker.connect();
  await locker.query('begin; select * from games for update');
  expect((await typesMoves(asker, board, 'r1c1')).reply.text).toContain('cannot save anything');
  await locker.end();
  await typesMoves(asker, board, 'r1c2');
  expect(marksIn(board)[0]).toBe('?#????????');
});
