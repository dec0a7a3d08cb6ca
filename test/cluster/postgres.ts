import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from '../loopback/person.ts';
import { freePort } from '../support/ports.ts';

const DEBIAN = '/usr/lib/postgresql';

/** Debian keeps the server's programs off the PATH. */
const program = (name) =>
  existsSync(DEBIAN) ? join(DEBIAN, readdirSync(DEBIAN).sort().at(-1), 'bin', name) : name;

/** PostgreSQL and PgBouncer refuse to run as root. */
export function unprivileged() {
  const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  return process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
}

/** Starts a PostgreSQL server of the suite's own, on a free loopback port. */
export default async function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'nonogram-postgres-'));
  const { uid, gid } = unprivileged();
  if (uid) chownSync(folder, uid, gid);
  const options = { uid, gid, cwd: folder };
  execFileSync(
    program('initdb'),
    ['-D', folder, '-U', 'nonogram', '-A', 'trust', '-E', 'UTF8', '--locale=C', '--no-sync'],
    options,
  );

  const port = await freePort();
  const server = spawn(
    program('postgres'),
    ['-D', folder, '-h', '127.0.0.1', '-p', `${port}`, '-k', folder, '-F'],
    options,
  );
  let output = '';
  server.stderr.on('data', (text) => {
    output += text;
  });
  await until(() => output.includes('ready to accept connections'));
  project.provide('postgres', `postgres://nonogram@127.0.0.1:${port}`);

  return async () => {
    server.kill('SIGINT');
    await once(server, 'exit');
    rmSync(folder, { recursive: true });
  };
}
