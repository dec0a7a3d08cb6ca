import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import { JobService } from '../../src/jobs/job-service.ts';
import { RedisRunner } from '../../src/jobs/redis/runner.ts';
import { RedisWorker } from '../../src/jobs/redis/worker.ts';
import { until } from '../loopback/person.ts';
import { heldPictures, heldThreads, testPictureQueue } from '../support/held-pictures.ts';
import { freePort } from '../support/ports.ts';
import { kill } from '../support/processes.ts';
import { startRedis } from './redis.ts';

const log = pino({ level: 'silent' });

async function startQueue(threads: number) {
  const port = await freePort();
  const redis = await startRedis(port);
  const url = `redis://127.0.0.1:${port}`;
  const addWorker = async () => {
    const worker = new RedisWorker(url, heldThreads(threads), threads, log);
    onTestFinished(() => worker.close());
    await worker.waitUntilReady();
    return worker;
  };
  const worker = await addWorker();
  const runner = await new RedisRunner(url, log).waitForConnection();
  onTestFinished(() => runner.close());
  return { runner, worker, addWorker, redis, port };
}

testPictureQueue(async (threads) => (await startQueue(threads)).runner);

test('a worker whose only thread has a full attempt leaves new pictures to another', async () => {
  const { runner, addWorker } = await startQueue(1);
  const { send, release, waitForStart, positions } = heldPictures(new JobService(runner, 30_000));
  const hard = send('hard');
  await release('quick hard');
  await waitForStart('full hard');
  const easy = send('easy');
  await until(() => positions.easy === 1);
  await addWorker();
  await release('quick easy');
  expect(await easy).toContain('damaged');
  await release('full hard');
  await hard;
});

test('a worker that lost Redis during a full attempt takes pictures again', async () => {
  const { runner, worker, redis, port } = await startQueue(1);
  const { send, release, waitForStart } = heldPictures(new JobService(runner, 30_000));
  const lost = send('hard1');
  await release('quick hard1');
  await waitForStart('full hard1');
  await kill(redis);
  expect(await lost).toBe('unavailable');
  await release('full hard1');

  await startRedis(port);
  await until(() => runner.isHealthy());
  const next = send('hard2');
  await release('quick hard2', 'full hard2');
  expect(await next).toContain('damaged');
  await worker.close();
});
