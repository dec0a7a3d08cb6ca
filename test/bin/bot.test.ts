import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createLogger } from '../../bin/log.ts';
import { parseSettings } from '../../bin/settings.ts';
import { Person, until } from '../loopback/person.ts';
import { must, PAPER } from '../support/puzzles.ts';
import { scratchFolder } from '../support/scratch.ts';
import { askToStop, launch, nonogram } from '../support/terminal.ts';
import { loopback } from '../support/world.ts';

test('with a token in .env the bot registers, prints its invite link, solves, and stops cleanly', async () => {
  const discord = await loopback();
  const cwd = scratchFolder();
  writeFileSync(join(cwd, '.env'), `DISCORD_TOKEN=${discord.token}\n`);
  const run = launch(['bot'], { cwd, env: { DISCORD_API_URL: discord.apiUrl } });
  await until(() => run.stdout.includes('ready'));
  expect(run.stdout).toContain(
    `client_id=${discord.user.id}&scope=bot+applications.commands&permissions=101376\n`,
  );

  const { reply } = await new Person(discord).types('/nonogram solve', PAPER);
  expect(reply.text).toMatch(
    /Exactly one solution.*by HiGHS .* 176 variables and 642 constraints/s,
  );
  askToStop(run);
  expect(await run.exit).toBe(0);
  expect(run.stdout + run.stderr).not.toContain(discord.token);
});

test.each([
  ['', 'DISCORD_TOKEN is not set'],
  ['not-the-token', 'Discord rejected DISCORD_TOKEN'],
])('the token %j is explained without a stack trace', async (DISCORD_TOKEN, reason) => {
  const { apiUrl } = await loopback();
  const { status, stderr } = await nonogram(['bot'], {
    env: { DISCORD_TOKEN, DISCORD_API_URL: apiUrl },
  });
  expect(status).toBe(2);
  expect(stderr).toContain(reason);
  expect(stderr).toContain('discord.com/developers/applications');
  expect(stderr).not.toMatch(/^\s+at |not-the-token/m);
});

test('a bad setting is named', () => {
  expect(parseSettings({ NONOGRAM_TIMEOUT_SECONDS: 'soon' }).error).toMatch(
    /^NONOGRAM_TIMEOUT_SECONDS/,
  );
});

test('no token reaches the log through an error', () => {
  const lines = [];
  const log = createLogger(must(parseSettings({ DISCORD_TOKEN: 'secret-1' })), {
    write: (line) => lines.push(line),
  });
  const cause = new Error('PATCH /webhooks/1/secret-2/messages at redis://:secret-3@127.0.0.1');
  log.error(
    { err: Object.assign(new Error('Bot secret-1', { cause }), { requestBody: 'secret-4' }) },
    'failed',
  );
  expect(lines[0]).toContain('/webhooks/1/[token]');
  expect(lines[0]).not.toMatch(/secret-\d/);
});
