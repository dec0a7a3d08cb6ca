import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { until } from '../loopback/person.ts';
import { kill } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

export async function startRedis(port) {
  const child = spawn('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''], {
    cwd: scratchFolder(),
  });
  const redis = { child, exit: once(child, 'exit'), output: '' };
  child.stdout.on('data', (text) => {
    redis.output += text;
  });
  onTestFinished(() => kill(redis));
  await until(() => redis.output.includes('Ready to accept'));
  return redis;
}
