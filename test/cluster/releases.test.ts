import { Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import { checkWorkers } from '../../bin/doctor/workers.ts';
import { withLanguage } from '../../src/i18n/translate.ts';
import { JobService } from '../../src/jobs/job-service.ts';
import {
  decodeJobMessage,
  encodeJobMessage,
  toQueueName,
  WORKER_HEARTBEAT,
} from '../../src/jobs/redis/protocol.ts';
import { RedisRunner } from '../../src/jobs/redis/runner.ts';
import { RedisWorker } from '../../src/jobs/redis/worker.ts';
import { until } from '../loopback/person.ts';
import { freePort } from '../support/ports.ts';
import { threads } from '../support/world.ts';
import { startRedis } from './redis.ts';

const log = pino({ level: 'silent' });

async function startCluster() {
  const port = await freePort();
  await startRedis(port);
  const url = `redis://127.0.0.1:${port}`;
  const connection = new Redis(url, { maxRetriesPerRequest: null });
  const runner = await new RedisRunner(url, log).waitForConnection();
  onTestFinished(async () => {
    await runner.close();
    connection.disconnect();
  });
  const addWorker = async () => {
    const worker = new RedisWorker(url, threads, 1, log);
    onTestFinished(() => worker.close());
    await worker.waitUntilReady();
  };
  /** As in 031474b, it names no release, checks none, and has no bulk lane. */
  const addOldWorker = async () => {
    const beat = () => connection.set(WORKER_HEARTBEAT.key, '', 'PX', WORKER_HEARTBEAT.ttlMs);
    const timer = setInterval(beat, WORKER_HEARTBEAT.intervalMs);
    const start = ({ id, data }) =>
      connection.publish(decodeJobMessage(data).replyTo, encodeJobMessage({ id, kind: 'started' }));
    const worker = new Worker(toQueueName('utility'), start, { connection });
    onTestFinished(async () => {
      clearInterval(timer);
      await worker.close(true);
    });
    await beat();
  };
  return { url, connection, jobs: new JobService(runner, 30_000), addWorker, addOldWorker };
}

test('with a worker of another release, people are told, whether or not it takes their job', async () => {
  const { jobs, addOldWorker } = await startCluster();
  await addOldWorker();
  for (const job of [() => jobs.run('drawRules', {}), () => jobs.run('print', { puzzles: [] })])
    await expect(job()).rejects.toThrow('from another release');
});

test('the doctor finds one such worker among good ones', async () => {
  const { url, addWorker, addOldWorker } = await startCluster();
  await addWorker();
  const check = async () => JSON.stringify(await checkWorkers({ REDIS_URL: url }));
  expect(await check()).toContain('solved a puzzle');
  await addOldWorker();
  expect(await check()).toContain('from another release');
});

test.each([
  ['0123456789ab', 'otherRelease'],
  [undefined, 'unavailable'],
])('a worker refuses a job from the release %s as %s', async (release, fault) => {
  const { connection, addWorker } = await startCluster();
  await addWorker();
  const events = [];
  const listener = connection
    .duplicate()
    .on('message', (_, text) => events.push(decodeJobMessage(text)));
  const queue = new Queue(toQueueName('utility'), { connection });
  await listener.subscribe('bot');
  await queue.add(
    'drawRules',
    encodeJobMessage({ name: 'drawRules', input: {}, limitMs: 9000, release, replyTo: 'bot' }),
  );
  await until(() => events.length > 0);
  listener.disconnect();
  await queue.close();
  expect(events).toMatchObject([{ kind: 'failed', fault }]);
});

test('a job’s language reaches the worker’s thread', async () => {
  const { jobs, addWorker } = await startCluster();
  await addWorker();
  const draw = (language) => withLanguage(language, () => jobs.run('drawRules', {}));
  const local = await threads.run(
    'drawRules',
    {},
    { lane: 'utility', limitMs: 60_000, language: 'de' },
  );
  expect(Buffer.compare(await draw('de'), local)).toBe(0);
  expect(Buffer.compare(await draw('en'), local)).not.toBe(0);
});
