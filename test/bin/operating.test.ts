import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseSettings } from '../../bin/settings.ts';
import { marksIn, typesMoves } from '../support/player.ts';
import { freePort } from '../support/ports.ts';
import { must, PAPER } from '../support/puzzles.ts';
import { scratchFolder } from '../support/scratch.ts';
import { nonogram } from '../support/terminal.ts';
import { world } from '../support/world.ts';

test('health and metrics are served when a port is set', async () => {
  expect(must(parseSettings({}))).toMatchObject({ NONOGRAM_METRICS_HOST: '127.0.0.1' });
  const port = await freePort();
  const { asker } = await world({ NONOGRAM_METRICS_PORT: `${port}` });
  await asker.types('/nonogram solve', PAPER);
  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`);
  expect(await (await get('/healthz')).json()).toEqual({ gateway: true, jobs: true, store: true });
  expect(await (await get('/metrics')).text()).toContain(
    'nonogram_interaction_seconds_count{ending="answered"} 1',
  );
});

test('a backup of a live store can be run from, and never overwrites', async () => {
  const { asker, folder, stop, discord } = await world();
  const { reply: board } = await asker.types('/nonogram play', { size: 8 });
  await typesMoves(asker, board, 'x A1');
  const copy = scratchFolder();
  const backUp = () =>
    nonogram(['backup', join(copy, 'nonogram.db')], { env: { NONOGRAM_DATA_DIR: folder } });
  expect((await backUp()).status).toBe(0);
  expect((await backUp()).stderr).toContain('already exists');

  await stop();
  await world({ NONOGRAM_DATA_DIR: copy }, undefined, discord);
  await typesMoves(asker, board, 'x B1');
  expect(marksIn(board)[0]).toMatch(/^\.\./);
});

test.each([
  [['worker'], {}, 'needs REDIS_URL'],
  [['backup', 'a.db'], {}, 'no SQLite store'],
  [['bot'], { SHARDS: '2', SHARD_COUNT: '2' }, 'less than SHARD_COUNT'],
  [['bot'], { SHARDS: 'some' }, 'shard numbers'],
])('%j with %j is refused', async (args, env, reason) => {
  expect(await nonogram(args, { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
});

test('every setting is in .env.example and in the hosting page', () => {
  const text = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
  const names = Array.from(
    text('bin/settings.ts').matchAll(/^ +([A-Z_]+): z/gm),
    ([, name]) => name,
  );
  expect(names).toContain('REDIS_URL');
  for (const file of ['.env.example', 'docs/hosting.md']) {
    expect(
      names.filter((name) => !text(file).includes(name)),
      file,
    ).toEqual([]);
  }
});
