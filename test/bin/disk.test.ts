import { chmodSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { describe, expect, onTestFinished, test } from 'vitest';
import { saveDraft } from '../../src/store/drafts.ts';
import { connectToStore, openStore } from '../../src/store/open.ts';
import { getSqlitePath } from '../../src/store/sqlite/dialect.ts';
import { Person, until } from '../loopback/person.ts';
import { freePort } from '../support/ports.ts';
import { serving } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { nonogram } from '../support/terminal.ts';
import { loopback, world } from '../support/world.ts';
import { canDropPrivileges, canMount, nodeWithSmallDisk, unprivilegedNode } from './restricted.ts';

/** A folder with a store in it, holding a draft of this many bytes. */
async function storeFolder(bytes = 1) {
  const folder = scratchFolder();
  const db = await openStore(folder);
  await saveDraft(db, 'someone', 'x'.repeat(bytes), 0);
  await db.destroy();
  return folder;
}

/** Each command must fail with its usual status, and name the cause and the setting. */
async function expectRefusals(commands, cause, folder, node?) {
  const { token, apiUrl } = await loopback();
  const env = { DISCORD_TOKEN: token, DISCORD_API_URL: apiUrl, NONOGRAM_DATA_DIR: folder };
  for (const command of commands) {
    const run = await nonogram(command.split(' '), { env, node });
    const [status, text] = command === 'doctor' ? [1, run.stdout] : [2, run.stderr];
    expect(text, command).toMatch(cause);
    expect(text, command).toContain('NONOGRAM_DATA_DIR');
    expect(run.status, command).toBe(status);
  }
}

async function storeHealth(port) {
  const response = await fetch(`http://127.0.0.1:${port}/healthz`);
  return [response.status, (await response.json()).store];
}

test('a data path that is a file, or is under one, is refused', async () => {
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, '');
  await expectRefusals(['bot', 'doctor'], /file is not a folder/, file);
  await expect(openStore(join(file, 'data'))).rejects.toThrow(/must be a folder.*file is not/);
});

test.skipIf(process.platform === 'win32')('a link to nowhere is not a folder', async () => {
  const link = join(scratchFolder(), 'link');
  symlinkSync('missing/data', link);
  await expect(openStore(link)).rejects.toThrow(/NONOGRAM_DATA_DIR.*link is not a folder/);
});

test.runIf(canDropPrivileges).each([
  ['the folder', '.', 0o555, ['bot', 'doctor', 'backup a.db']],
  ['a closed folder', '.', 0o000, ['bot', 'backup a.db']],
  ['only the file', 'nonogram.db', 0o444, ['bot', 'doctor']],
])('a lack of permission for %s is named', async (_, name, mode, commands) => {
  const folder = await storeFolder();
  chmodSync(join(folder, name), mode);
  onTestFinished(() => chmodSync(folder, 0o700));
  await expectRefusals(commands, /permission/, folder, unprivilegedNode());
});

test('/healthz fails while another program holds the write lock, and then recovers', async () => {
  const port = await freePort();
  const { folder, logs } = await world({ NONOGRAM_METRICS_PORT: `${port}` });
  const other = await connectToStore(folder);
  onTestFinished(() => other.destroy());
  await other.transaction().execute(async () => {
    expect(await storeHealth(port)).toEqual([503, false]);
    await until(() => logs.some((line) => line.includes('"msg":"Another program has locked')));
  });
  expect(await storeHealth(port)).toEqual([200, true]);
  expect((await sql`select * from drafts`.execute(other)).rows).toEqual([]);
});

test('a backup into a folder that is not there names the target', async () => {
  const env = { NONOGRAM_DATA_DIR: await storeFolder() };
  expect(await nonogram(['backup', 'missing/a.db'], { env })).toMatchObject({
    status: 2,
    stderr: 'I cannot write missing/a.db: there is no such file or folder.\n',
  });
});

describe.runIf(canMount)('on a small disk', () => {
  const FILL = 'cat /dev/zero > filler 2> /dev/null || true';
  const FAULTS = [
    ['full', FILL, /is full/],
    ['out of inodes', 'touch $(seq 40) 2> /dev/null || true', /is full/],
    ['read-only', 'mount -o remount,bind,ro "$PWD"', /read-only file system/],
  ];

  test.each(FAULTS)('that is %s, no store is created', async (_, setUp, cause) => {
    const disk = scratchFolder();
    const node = nodeWithSmallDisk(disk, setUp);
    await expectRefusals(['bot', 'doctor'], cause, join(disk, 'bot', 'data'), node);
  });

  test.each(FAULTS)('that is %s, a store is not opened', async (_, setUp, cause) => {
    const disk = scratchFolder();
    const node = nodeWithSmallDisk(disk, `cp '${getSqlitePath(await storeFolder())}' .; ${setUp}`);
    await expectRefusals(['bot', 'doctor', 'backup a.db'], cause, disk, node);
  });

  test.each([
    [':', 'the disk is full'],
    ['mount -o remount,bind,ro "$PWD"', 'the file system is read-only'],
  ])('a backup that it cannot take blames the target, after `%s`', async (setUp, cause) => {
    const disk = scratchFolder();
    const env = { NONOGRAM_DATA_DIR: await storeFolder(3_000_000) };
    const node = nodeWithSmallDisk(disk, setUp);
    expect(await nonogram(['backup', `${disk}/a.db`], { env, node })).toMatchObject({
      status: 2,
      stderr: `I cannot write ${disk}/a.db: ${cause}.\n`,
    });
  });

  test('/healthz fails from when it fills until there is room again', async () => {
    const [discord, disk, port] = [await loopback(), scratchFolder(), await freePort()];
    const env = { NONOGRAM_DATA_DIR: disk, NONOGRAM_METRICS_PORT: `${port}` };
    const run = await serving('bot', discord, env, nodeWithSmallDisk(disk));
    const play = async () =>
      (await new Person(discord).types('/nonogram play', { size: 8 })).reply.text;
    expect(await storeHealth(port)).toEqual([200, true]);

    const filler = `/proc/${run.child.pid}/root${disk}/filler`;
    expect(() => writeFileSync(filler, Buffer.alloc(3_000_000))).toThrow('ENOSPC');
    expect(await play()).toContain('cannot save anything');
    expect(await storeHealth(port)).toEqual([503, false]);
    await until(() => run.stdout.includes('"msg":"The disk that holds NONOGRAM_DATA_DIR is full'));

    rmSync(filler);
    expect(await storeHealth(port)).toEqual([200, true]);
    expect(await play()).not.toContain('cannot save anything');
  });
});
