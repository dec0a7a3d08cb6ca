import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { until } from '../loopback/person.ts';
import { freePort } from '../support/ports.ts';
import { scratchFolder } from '../support/scratch.ts';
import { askToStop, EXAMPLE, launch, nonogram } from '../support/terminal.ts';
import { Client } from '../support/web.ts';

test('play serves a file’s puzzle to its own page alone, and leaves nothing behind', async () => {
  const [port, cwd] = [await freePort(), scratchFolder()];
  const args = ['play', EXAMPLE, '--port', `${port}`, '--no-open'];
  const run = launch(args, { cwd });
  const origin = `http://127.0.0.1:${port}`;
  await until(() => run.stdout.includes(origin));
  const page = await Client.open(origin, { origin });
  expect(JSON.stringify(page.heard)).not.toContain('title');
  await page.ask('giveUp');
  expect(page.standing.ending.title).toEqual(expect.any(String));
  expect((await Client.open(origin, { origin: 'https://example.com' })).goodbye.final).toBe(true);

  expect(await nonogram(args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('another program is using it'),
  });
  askToStop(run);
  await run.exit;
  expect(readdirSync(cwd)).toEqual([]);
});

test('play refuses a puzzle that has no solution', async () => {
  const file = join(scratchFolder(), 'a.txt');
  writeFileSync(file, 'rows 2, 0, 0 columns 1, 0, 1');
  expect(await nonogram(['play', file, '--no-open'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Give it to nonogram solve'),
  });
});
