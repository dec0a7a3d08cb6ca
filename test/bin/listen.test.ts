import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { connectToStore } from '../../src/store/open.ts';
import { freePort } from '../support/ports.ts';
import { nonogram } from '../support/terminal.ts';
import { loopback, world } from '../support/world.ts';
import { canDropPrivileges, unprivilegedNode } from './restricted.ts';

/** Reserved for documentation, so no machine has it. It is only ever bound, never contacted. */
const FOREIGN_ADDRESS = '192.0.2.1';

const FIRST_OPEN_PORT = '/proc/sys/net/ipv4/ip_unprivileged_port_start';
const lowPortsNeedRoot =
  existsSync(FIRST_OPEN_PORT) && Number(readFileSync(FIRST_OPEN_PORT, 'utf8')) > 81;

async function busyPort() {
  const server = createServer((_, response) => response.end('{}'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return server.address().port;
}

async function run(command, env, node?) {
  const { token, apiUrl } = await loopback();
  const usual = { DISCORD_TOKEN: token, DISCORD_API_URL: apiUrl };
  return nonogram(command.split(' '), { env: { ...usual, ...env }, node });
}

const refusal = (words) => ({ status: 2, stderr: expect.stringMatching(words) });
const BOARD = { NONOGRAM_WEB_URL: 'https://localhost' };

test.each(['WEB', 'METRICS'])('a busy or foreign %s address names its setting', async (kind) => {
  const [port, host] = [`NONOGRAM_${kind}_PORT`, `NONOGRAM_${kind}_HOST`];
  const busy = { ...BOARD, [port]: await busyPort() };
  expect(await run('bot', busy)).toMatchObject(refusal(`another program is using it.*${port}`));
  expect(await run('bot', { ...busy, [host]: FOREIGN_ADDRESS })).toMatchObject(
    refusal(`${FOREIGN_ADDRESS}: this machine has no such address.*${host}`),
  );
});

test('the board and the metrics on one port are not blamed on another program', async () => {
  const port = await freePort();
  const env = { NONOGRAM_WEB_URL: `http://127.0.0.1:${port}`, NONOGRAM_METRICS_PORT: port };
  expect(await run('bot', env)).toMatchObject(refusal(`cannot share port ${port}`));
  expect((await run('doctor', env)).stdout).toMatch(/^PROBLEM.*cannot share port/m);
});

test.runIf(canDropPrivileges && lowPortsNeedRoot).each([
  ['bot', { ...BOARD, NONOGRAM_WEB_PORT: 81 }, 'NONOGRAM_WEB_PORT'],
  ['play --no-open --port 81', {}, '--port'],
])('`%s` explains that a low port needs root', async (command, env, setting) => {
  expect(await run(command, env, unprivilegedNode())).toMatchObject(
    refusal(`below 1024 need root. Set ${setting}`),
  );
});

test('the doctor tells a free metrics port, another program and the running bot apart', async () => {
  const doctor = async (port) => (await run('doctor', { NONOGRAM_METRICS_PORT: port })).stdout;
  const port = await freePort();
  expect(await doctor(port)).toContain(`Port ${port} is free`);
  expect(await doctor(await busyPort())).toMatch(
    /^PROBLEM.*\n.*another program is using it.*NONOGRAM_METRICS_PORT/m,
  );

  const { folder } = await world({ NONOGRAM_METRICS_PORT: `${port}` });
  expect(await doctor(port)).toMatch(/^ok +The running bot/m);
  const other = await connectToStore(folder);
  onTestFinished(() => other.destroy());
  await other.transaction().execute(async () => {
    expect(await doctor(port)).toMatch(/^PROBLEM +The running bot.*: store/m);
  });
});
