import { until } from '../loopback/person.ts';
import { launch } from './terminal.ts';

/**
 * Starts `nonogram bot` or `nonogram worker` against a loopback Discord, and waits until it is
 * ready.
 */
export async function serving(command, discord, env, node = process.execPath) {
  const run = launch([command], {
    node,
    env: { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl, ...env },
  });
  await until(() => run.stdout.includes('is ready') || run.child.exitCode !== null);
  if (run.child.exitCode !== null) throw new Error(run.stderr);
  return run;
}

export async function kill({ child, exit }) {
  child.kill('SIGKILL');
  await exit;
}
