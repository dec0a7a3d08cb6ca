import { expect, onTestFinished, test, vi } from 'vitest';
import { preferMatchingSolution } from '../../src/coach/completion.ts';
import { DirectJobService } from '../../src/jobs/direct-job-service.ts';
import { JobService } from '../../src/jobs/job-service.ts';
import { LongJobQuota, MAX_LONG_JOBS } from '../../src/jobs/quota.ts';
import { withRequester } from '../../src/jobs/requester.ts';
import { needsMoreTime } from '../../src/jobs/searches.ts';
import { ThreadRunner } from '../../src/jobs/thread-runner.ts';
import { solvePuzzle } from '../../src/solver/solve.ts';
import { range } from '../../src/util/numbers.ts';
import { gridOf, PAPER, read, TOO_HARD } from '../support/puzzles.ts';
import { screenshot } from '../support/screenshots.ts';

function oneThread() {
  const runner = new ThreadRunner(1);
  onTestFinished(() => runner.close());
  return { runner, jobs: new DirectJobService(runner) };
}

const easy = { puzzle: read(PAPER), method: 'auto', first: false };
const hard = { ...easy, puzzle: TOO_HARD, method: 'milp' };

test('a thread busy inside HiGHS is terminated at its limit, and the pool recovers', async () => {
  const { runner, jobs } = oneThread();
  await expect(
    runner.run('solve', { ...hard, timeoutMs: 600_000 }, { lane: 'long', limitMs: 1500 }),
  ).rejects.toMatchObject({ fault: 'overran' });
  expect((await jobs.solve(easy)).status).toBe('unique');
});

test('a solve that runs out of time gives what it had proved', async () => {
  const outcome = await oneThread().jobs.solve(hard, 0.3);
  expect(outcome).toMatchObject({ status: 'timeout', solutions: [], proved: { width: 90 } });
});

test('cancelling frees the only thread for the job behind', async () => {
  const { jobs } = oneThread();
  const stopper = new AbortController();
  const cancelled = jobs.solve(hard, 600, {
    signal: stopper.signal,
    onProgress: () => stopper.abort(),
  });
  const behind = jobs.solve(easy);
  await expect(cancelled).rejects.toMatchObject({ fault: 'cancelled' });
  expect((await behind).status).toBe('unique');
});

test('a settled solve is remembered, and one that ran out of time is not', async () => {
  const { runner } = oneThread();
  // Cold threads would miss the first, shortest timeout.
  const request = { ...easy, timeoutMs: 20_000 };
  await Promise.all(
    range(6).map(() => runner.run('solve', request, { lane: 'quick', limitMs: 20_000 })),
  );
  const run = vi.spyOn(runner, 'run');
  const jobs = new JobService(runner, 500);
  const first = await jobs.solve(easy);
  run.mockClear();
  expect(await jobs.solve(easy)).toEqual(first);
  for (const _ of [1, 2]) await jobs.solve({ ...hard, method: 'auto' });
  expect(run.mock.calls.map(([, , { lane }]) => lane)).toEqual([
    'quick',
    'quick',
    'long',
    'quick',
    'quick',
    'long',
  ]);
});

test('long jobs are limited for each person, each server, and in all', () => {
  const quota = new LongJobQuota();
  const fill = (count, playerOf) =>
    Array.from({ length: count }, (_, i) => quota.acquire(playerOf(i)));
  const [release] = fill(MAX_LONG_JOBS.perUser, () => ({ userId: 'a', guildId: 'x' }));
  expect(() => quota.acquire({ userId: 'a', guildId: 'y' })).toThrow('one person');
  fill(MAX_LONG_JOBS.perServer - quota.size, (i) => ({ userId: `b${i}`, guildId: 'x' }));
  expect(() => quota.acquire({ userId: 'c', guildId: 'x' })).toThrow('one server');
  fill(MAX_LONG_JOBS.total - quota.size, (i) => ({ userId: `d${i}`, guildId: null }));
  expect(() => quota.acquire({ userId: 'c', guildId: null })).toThrow('more work than I can take');
  release();
  expect(() => quota.acquire({ userId: 'a', guildId: 'x' })).not.toThrow();
});

test('pictures queue in a lane of their own, two to a person, and a stop frees even the one being read', async () => {
  const runner = new ThreadRunner();
  onTestFinished(() => runner.close());
  const jobs = new JobService(runner, 30_000);
  const places = [];
  const look = () =>
    withRequester({ userId: '1', guildId: null }, () =>
      jobs.run('readPicture', { bytes }, { onQueuePosition: (place) => places.push(place) }),
    );
  const { bytes } = screenshot();
  const endings = Promise.allSettled([look(), look(), look()]);
  jobs.stop();
  expect((await endings).map(({ value, reason }) => value?.ok ?? reason.fault)).toEqual([
    'stopping',
    'stopping',
    'personBusy',
  ]);
  expect(places).toEqual([0, 1]);
});

test('after a stop, no kind of job starts', async () => {
  const jobs = new JobService(oneThread().runner, 30_000);
  jobs.stop();
  const endings = await Promise.allSettled([
    jobs.solve(easy),
    jobs.run('sketch', { source: '#' }),
    jobs.run('draw', { puzzle: easy.puzzle, grids: [] }),
  ]);
  expect(endings.map(({ reason }) => reason?.fault)).toEqual(Array(3).fill('stopping'));
});

test('a search that is already cancelled does not start', async () => {
  const jobs = new JobService(oneThread().runner, 30_000);
  await expect(jobs.solve(easy, undefined, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    fault: 'cancelled',
  });
});

test('a solve that had no time left for the marks is given more', async () => {
  const puzzle = read({ rows: '1; 1', columns: '1; 1' });
  const request = { puzzle, method: 'auto', first: false, marks: gridOf(['?#', '??']) };
  const outcome = await solvePuzzle(puzzle);
  const isHurried = (deadline) =>
    needsMoreTime.solve(preferMatchingSolution(puzzle, outcome, request.marks, deadline), request);
  expect([isHurried(0), isHurried(Infinity)]).toEqual([true, false]);
});
