import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import { BroadcastChannel } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { JobService } from '../../src/jobs/job-service.ts';
import { withRequester } from '../../src/jobs/requester.ts';
import { ThreadRunner } from '../../src/jobs/thread-runner.ts';
import { until } from '../loopback/person.ts';
import { errorOf } from './puzzles.ts';

/** Real threads on which each attempt at a picture lasts until the test releases it. */
export function heldThreads(count: number) {
  const runner = new ThreadRunner(count, resolve('test/fixtures/held-thread.mjs'));
  onTestFinished(() => runner.close());
  return runner;
}

/** Sends pictures to `heldThreads`, and records the order in which their attempts start. */
export function heldPictures(jobs: Pick<JobService, 'run'>) {
  const id = randomUUID();
  const started: string[] = [];
  const threadIds = new Set<number>();
  const positions: Record<string, number> = {};
  const starts = new BroadcastChannel(id);
  starts.onmessage = ({ data }) => {
    started.push(data.attempt);
    threadIds.add(data.threadId);
  };
  onTestFinished(() => starts.close());

  const toBytes = (name: string) => Buffer.from(`GIF89a ${id} ${name}`);
  /** Resolves with the reader's refusal, or with the job's fault. */
  const send = (name: string, { userId = name, signal = undefined } = {}) =>
    withRequester({ userId, guildId: null }, () =>
      jobs.run(
        'readPicture',
        { bytes: toBytes(name) },
        { signal, onQueuePosition: (position) => Object.assign(positions, { [name]: position }) },
      ),
    ).then(errorOf, ({ fault }) => fault);
  const waitForStart = (attempt: string) => until(() => started.includes(attempt));
  const release = async (...attempts: string[]) => {
    for (const attempt of attempts) {
      await waitForStart(attempt);
      const channel = new BroadcastChannel(`${id} ${attempt}`);
      channel.postMessage(null);
      channel.close();
    }
  };
  return { started, threadIds, positions, toBytes, send, waitForStart, release };
}

/** The rules of the pictures' queue, which are the same on threads and on Redis. */
export function testPictureQueue(createRunner) {
  const setUp = async (threads: number) => {
    const jobs = new JobService(await createRunner(threads), 30_000);
    return { jobs, ...heldPictures(jobs) };
  };

  test('a picture gets a full attempt only if the quick one asks for it', async () => {
    const { send, release, started } = await setUp(1);
    const results = Promise.all([send('easy'), send('hard')]);
    await release('quick easy', 'quick hard', 'full hard');
    expect(await results).toEqual(Array(2).fill(expect.stringContaining('damaged')));
    expect(started).toEqual(['quick easy', 'quick hard', 'full hard']);
  });

  test('on one thread, new pictures go ahead of a waiting full attempt', async () => {
    const { send, release, waitForStart, started, positions, threadIds } = await setUp(1);
    const results = [send('hard1'), send('hard2')];
    await release('quick hard1', 'quick hard2');
    await waitForStart('full hard1');
    await until(() => positions.hard2 === 1);
    results.push(send('a'), send('b'));
    await until(() => positions.a === 1 && positions.b === 2 && positions.hard2 === 3);
    await release('full hard1', 'quick a', 'quick b', 'full hard2');
    await Promise.all(results);
    expect(started.slice(2)).toEqual(['full hard1', 'quick a', 'quick b', 'full hard2']);
    expect(threadIds.size).toBe(1);
  });

  test('on two threads, quick attempts use both, and full attempts leave one free', async () => {
    const { send, release, waitForStart, started, positions } = await setUp(2);
    const results = [send('hard1'), send('hard2')];
    await waitForStart('quick hard2');
    await release('quick hard1');
    await waitForStart('full hard1');
    await release('quick hard2');
    await until(() => positions.hard2 === 1);
    const easy = send('easy');
    await release('quick easy');
    expect(await easy).toContain('damaged');
    expect(started.slice(2)).toEqual(['full hard1', 'quick easy']);
    await release('full hard1', 'full hard2');
    await Promise.all(results);
  });

  test('a full attempt still counts against the quota, and can be cancelled or stopped', async () => {
    const { jobs, send, release, waitForStart, started, positions } = await setUp(1);
    const controller = new AbortController();
    const running = send('hard1', { userId: 'a' });
    const cancelled = send('hard2', { userId: 'a', signal: controller.signal });
    const last = send('hard3');
    await release('quick hard1', 'quick hard2', 'quick hard3');
    await waitForStart('full hard1');
    await until(() => positions.hard2 === 1 && positions.hard3 === 2);
    expect(await send('third', { userId: 'a' })).toBe('personBusy');

    controller.abort();
    expect([await cancelled, jobs.longJobCount]).toEqual(['cancelled', 2]);
    await until(() => positions.hard3 === 1);
    await release('full hard1');
    await running;
    await waitForStart('full hard3');
    jobs.stop();
    expect([await last, jobs.longJobCount]).toEqual(['stopping', 0]);
    expect(started).not.toContain('full hard2');
    await release('full hard3');
  });
}
