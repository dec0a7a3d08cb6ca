import { envFlags, type Image, output } from './engine.ts';

export async function buildWithDocker(): Promise<Image> {
  const name = `nonogram-test-${process.pid}`;
  await output('docker', 'build', '--tag', name, '.');
  return {
    commandLine: ({ program, args = [], env }) => [
      ...['docker', 'run', '--rm', '--init', '--network', 'host', '--volume', `${name}:/data`],
      ...envFlags(env),
      ...(program ? ['--entrypoint', program] : []),
      name,
      ...args,
    ],
    async remove() {
      await output('docker', 'volume', 'rm', '--force', name);
      await output('docker', 'image', 'rm', name);
    },
  };
}
