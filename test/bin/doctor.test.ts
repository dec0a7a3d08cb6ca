import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { getSqlitePath } from '../../src/store/sqlite/dialect.ts';
import { freePort } from '../support/ports.ts';
import { scratchFolder } from '../support/scratch.ts';
import { nonogram } from '../support/terminal.ts';
import { webSettings } from '../support/web.ts';
import { loopback } from '../support/world.ts';

async function doctor(discord, env = {}, ...args) {
  const usual = { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl };
  const { status, stdout, stderr } = await nonogram(['doctor', ...args], {
    env: { ...usual, ...env },
  });
  expect(stderr).toBe('');
  expect(stdout).not.toContain(discord.token);
  return { status, stdout, problems: stdout.match(/^PROBLEM.*(\n +.*)*/gm) ?? [] };
}

test('a sound set-up passes, and every message is posted, edited and deleted', async () => {
  const discord = await loopback();
  const { channel } = discord.addGuild();
  const link = `https://discord.com/channels/1/${channel.id}`;
  const { status, stdout } = await doctor(discord, await webSettings(), '--channel', link);
  expect([status, discord.gateway.logins, discord.commands]).toEqual([0, 0, []]);
  expect(stdout).toContain('The board and its socket answer');
  expect(channel.posts.map(({ history, deleted }) => [history.length, deleted])).toEqual(
    Array(6).fill([2, true]),
  );
});

test('what Discord refuses is named, with what follows from it', async () => {
  const discord = await loopback();
  const { channel } = discord.addGuild();
  discord.refusesGalleries = 'in edits';
  channel.denied = ['ReadMessageHistory'];
  const { stdout, problems } = await doctor(discord, {}, '--channel', channel.id);
  expect(stdout).toMatch(
    /refused to edit a board of menus: Invalid Form Body.*\n +Games will still work/,
  );
  expect(problems).toEqual([expect.stringContaining('Read Message History')]);
  expect(channel.posts.filter(({ deleted }) => !deleted)).toEqual([]);
});

test('each fault of a bad set-up comes with its cure', async () => {
  const discord = await loopback();
  const { channel } = discord.addGuild();
  channel.denied = ['SendMessages'];
  discord.application.interactionsEndpointUrl = 'https://example.com';
  const folder = scratchFolder();
  writeFileSync(getSqlitePath(folder), 'Not a database. '.repeat(500));
  // A proxy that passes pages and no sockets.
  const page = readFileSync(new URL('../../dist/page/index.html', import.meta.url));
  const proxy = createServer((_, response) => response.end(page));
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close().closeAllConnections());

  const env = {
    NONOGRAM_DATA_DIR: folder,
    NONOGRAM_WEB_URL: `http://127.0.0.1:${proxy.address().port}`,
    REDIS_URL: `redis://127.0.0.1:${await freePort()}`,
  };
  expect(await doctor(discord, env, '--channel', channel.id)).toMatchObject({
    status: 1,
    problems: [
      /Endpoint URL.*clear it/s,
      /store.*damaged.*restore a backup/s,
      /Redis cannot be reached.*REDIS_URL/s,
      /socket does not open.*pass WebSockets/s,
      /Missing Permissions.*Send Messages/s,
    ].map((words) => expect.stringMatching(words)),
  });
});

test('an app is asked for a privacy policy until it has one', async () => {
  const discord = await loopback();
  const before = await doctor(discord);
  expect(before.stdout).toMatch(/^note +The app has no privacy policy.*\n.*docs\/privacy\.md/m);
  expect(before.status).toBe(0);

  discord.application.privacyPolicyUrl = 'https://example.com/privacy';
  expect((await doctor(discord)).stdout).toMatch(/^ok .*https:\/\/example\.com\/privacy$/m);
});

test.each([
  [{ DISCORD_TOKEN: 'wrong' }, /rejected DISCORD_TOKEN.*Reset Token/s],
  [{ NONOGRAM_THREADS: 'many' }, /NONOGRAM_THREADS.*\.env/s],
])('with %j', async (env, words) => {
  expect((await doctor(await loopback(), env)).problems).toEqual([expect.stringMatching(words)]);
});

test('each of the Activity’s steps in the portal is named until it is done', async () => {
  const discord = await loopback();
  const settings = { ...(await webSettings()), DISCORD_CLIENT_SECRET: 'not-the-secret' };
  const before = await doctor(discord, settings);
  expect(before.problems).toEqual(
    [/Reset Secret/, /Enable Activities/, /Redirects/].map((step) => expect.stringMatching(step)),
  );
  expect(before.stdout).not.toContain('not-the-secret');

  discord.application.enableActivities();
  discord.application.redirects = ['https://127.0.0.1'];
  const after = await doctor(discord, {
    ...settings,
    DISCORD_CLIENT_SECRET: discord.activities.secret,
  });
  expect(after.problems).toEqual([]);
  expect(after.stdout).toContain(`/ must go to ${new URL(settings.NONOGRAM_WEB_URL).host}`);
});
