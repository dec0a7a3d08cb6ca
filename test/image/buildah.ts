import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { envFlags, type Image, output, succeeds } from './engine.ts';

/** The Debian release under Node's own slim images. */
const SUITE = 'bookworm';
const EXTRA_CERTIFICATES = '/usr/local/share/extra-certificates.pem';

/**
 * Builds with no daemon and no image registry. The base image is a local stand-in, and it lives in
 * temporary storage so that its tag can never hide the real one.
 */
export async function buildWithBuildah(): Promise<Image> {
  const hasTools = succeeds('buildah', '--version') && succeeds('mmdebstrap', '--version');
  if (!hasTools || process.getuid?.() !== 0) {
    throw new Error('Start a Docker engine, or install buildah and mmdebstrap and run as root.');
  }
  const folder = mkdtempSync(join(tmpdir(), 'nonogram-image-'));
  const remove = async () => rmSync(folder, { recursive: true, force: true });
  const storage = [
    ...['--storage-driver', 'vfs'],
    ...['--root', join(folder, 'storage'), '--runroot', join(folder, 'run')],
  ];
  const buildah = (...args: string[]) => output('buildah', ...storage, ...args);
  try {
    const base = await buildah('from', 'scratch');
    const env = await installBase(await buildah('mount', base));
    await buildah('config', ...envFlags(env), base);
    await buildah('commit', '--rm', base, baseName());
    await buildah('build', '--isolation', 'chroot', '--pull-never', '--tag', 'nonogram', '.');

    const container = await buildah('from', '--pull-never', 'nonogram');
    const { Entrypoint, Cmd } = JSON.parse(await buildah('inspect', container)).OCIv1.config;
    return {
      commandLine: ({ program, args = program ? [] : Cmd, env }) => [
        ...['buildah', ...storage, 'run', '--isolation', 'chroot', ...envFlags(env), container],
        '--',
        ...(program ? [program] : Entrypoint),
        ...args,
      ],
      remove,
    };
  } catch (error) {
    await remove();
    throw error;
  }
}

const baseName = (): string => readFileSync('Dockerfile', 'utf8').match(/^FROM (\S+)/m)[1];

/**
 * Fills `root` with a minimal Debian, this machine's Node and npm, and the `node` user. Returns the
 * environment in which npm reaches the same registry as it does here.
 */
async function installBase(root: string): Promise<Record<string, string>> {
  await output('mmdebstrap', '--variant=minbase', '--include=libstdc++6,libatomic1', SUITE, root);
  await output('chroot', root, 'useradd', '--uid', '1000', '--create-home', 'node');
  const npm = dirname(dirname(realpathSync(await output('which', 'npm'))));
  cpSync(process.execPath, join(root, 'usr/local/bin/node'));
  cpSync(npm, join(root, 'usr/local/lib/node_modules/npm'), {
    recursive: true,
    dereference: true,
  });
  symlinkSync('../lib/node_modules/npm/bin/npm-cli.js', join(root, 'usr/local/bin/npm'));

  const env = {
    PATH: '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin',
    npm_config_registry: await output('npm', 'config', 'get', 'registry'),
  };
  const certificates = process.env.NODE_EXTRA_CA_CERTS;
  if (!certificates) return env;
  cpSync(certificates, join(root, EXTRA_CERTIFICATES), { dereference: true });
  return { ...env, NODE_EXTRA_CA_CERTS: EXTRA_CERTIFICATES };
}
