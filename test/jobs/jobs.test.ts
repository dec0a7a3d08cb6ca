import { expect, onTestFinished, test } from 'vitest';
import { Jobs } from '../../src/jobs/jobs.ts';
import { ThreadRunner } from '../../src/jobs/threads.ts';
import { PAPER, read, TOO_HARD } from '../support/puzzles.ts';

function oneThread() {
  const runner = new ThreadRunner({ chore: 1, long: 1 });
  onTestFinished(() => runner.close());
  return { runner, jobs: new Jobs(runner) };
}

const easy = { puzzle: read(PAPER), method: 'auto', first: false, timeoutMs: 60_000 };
const hard = { ...easy, puzzle: TOO_HARD, method: 'milp', timeoutMs: 600_000 };

test('a thread busy inside HiGHS is terminated at its limit, and the pool recovers', async () => {
  const { runner, jobs } = oneThread();
  await expect(runner.run('solve', hard, { lane: 'long', limitMs: 1500 })).rejects.toMatchObject({
    fault: 'overran',
  });
  expect((await jobs.solve(easy)).status).toBe('unique');
});

test('a solve that runs out of time gives what it had proved', async () => {
  const { jobs } = oneThread();
  const outcome = await jobs.solve({ ...hard, timeoutMs: 300 });
  expect(outcome).toMatchObject({ status: 'timeout', solutions: [], proved: { width: 60 } });
});

test('cancelling frees the only thread for the job behind', async () => {
  const { jobs } = oneThread();
  const stopper = new AbortController();
  const cancelled = jobs.solve(hard, { signal: stopper.signal, onProgress: () => stopper.abort() });
  const behind = jobs.solve(easy);
  await expect(cancelled).rejects.toMatchObject({ fault: 'cancelled' });
  expect((await behind).status).toBe('unique');
});
