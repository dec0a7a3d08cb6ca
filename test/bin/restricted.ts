import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch.ts';

/** Stand-ins for the `node` executable, which run it with less than this process has. */

const works = (command: string): boolean =>
  process.platform !== 'win32' && spawnSync('sh', ['-c', command]).status === 0;

function script(lines: string): string {
  const file = join(scratchFolder(), 'node');
  writeFileSync(file, `#!/bin/sh -e\nexport PATH='${process.env.PATH}'\n${lines}\n`, {
    mode: 0o755,
  });
  return file;
}

const UNPRIVILEGED = process.getuid?.() === 0 ? 'setpriv --bounding-set=-all --inh-caps=-all' : '';

export const canDropPrivileges = works(`${UNPRIVILEGED} true`);

/** A Node to which file permissions and the limit on low ports apply, even if this is root. */
export const unprivilegedNode = (): string =>
  script(`exec ${UNPRIVILEGED} '${process.execPath}' "$@"`);

const UNSHARE = 'unshare --map-root-user --mount';

export const canMount = works(`${UNSHARE} mount -t tmpfs tmpfs /tmp`);

/**
 * A Node that sees a 2 MB disk at `folder`, after the shell commands in `setUp` have run there. The
 * mount is in a namespace of its own, so it needs no root and ends with the process.
 */
export function nodeWithSmallDisk(folder: string, setUp = ':'): string {
  const inside = script(`mount -t tmpfs -o size=2m,nr_inodes=32 tmpfs '${folder}'
(cd '${folder}'; ${setUp})
exec '${process.execPath}' "$@"`);
  return script(`exec ${UNSHARE} '${inside}' "$@"`);
}
