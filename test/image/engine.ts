import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';

/** What to run in a container. Without `program`, the arguments go to the image's entry point. */
export interface ContainerCommand {
  readonly program?: string;
  readonly args?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

/** A built image. Its containers share one data volume, and this machine's network. */
export interface Image {
  /** The command line that runs something in the image, as the image's own user. */
  commandLine(command: ContainerCommand): string[];
  remove(): Promise<void>;
}

/** Runs a tool to its end, and returns what it printed. */
export async function output(program: string, ...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(program, args, { maxBuffer: 64 * 1024 * 1024 });
  return stdout.trim();
}

export const succeeds = (program: string, ...args: string[]): boolean =>
  spawnSync(program, args, { stdio: 'ignore' }).status === 0;

export const envFlags = (env: ContainerCommand['env'] = {}): string[] =>
  Object.entries(env).flatMap(([name, value]) => ['--env', `${name}=${value}`]);
