import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test, vi } from 'vitest';
import { DirectJobService } from '../../src/jobs/direct-job-service.ts';
import { JobService } from '../../src/jobs/job-service.ts';
import { ThreadRunner } from '../../src/jobs/thread-runner.ts';
import { derivePuzzle } from '../../src/puzzle/grid.ts';
import { range } from '../../src/util/numbers.ts';
import { noise, PAPER, read } from '../support/puzzles.ts';

/** In these threads, a puzzle's title can make HiGHS hang or crash. */
const runner = new ThreadRunner(
  1,
  fileURLToPath(new URL('../fixtures/faulty-thread.mjs', import.meta.url)),
);
const titled = (title) => ({
  puzzle: { ...read(PAPER), about: { title } },
  method: 'milp-first',
  first: false,
});

/** Loads HiGHS in both threads, so that a healthy solve takes a few milliseconds. */
const warmUp = () =>
  Promise.all(
    range(4).map(() =>
      runner.run(
        'solve',
        { ...titled('warm'), method: 'milp', timeoutMs: 60_000 },
        { lane: 'milp', limitMs: 60_000 },
      ),
    ),
  );

beforeAll(() => () => runner.close());

test('HiGHS settles an ordinary puzzle, for the bot and for a single caller', async () => {
  await warmUp();
  for (const jobs of [new JobService(runner, 30_000), new DirectJobService(runner)]) {
    expect(await jobs.solve(titled('plain'))).toMatchObject({
      status: 'unique',
      difficulty: 'easy',
      decidedBy: 'HiGHS',
      model: { method: 'milp', variables: 176 },
    });
  }
});

test.each(['hang', 'crash'])(
  'if HiGHS should %s, auto answers, and the next puzzle gets HiGHS again',
  async (fault) => {
    const jobs = new JobService(runner, 30_000);
    expect(await jobs.solve(titled(`${fault} in HiGHS`))).toMatchObject({
      status: 'unique',
      decidedBy: 'line logic',
    });
    await warmUp();
    expect((await jobs.solve(titled('next'))).decidedBy).toBe('HiGHS');
  },
);

test('auto clears a backlog, and that answer does not keep HiGHS from the puzzle later', async () => {
  const jobs = new JobService(runner, 30_000);
  const stopper = new AbortController();
  const hanging = { ...titled('hang in HiGHS'), method: 'milp', timeoutMs: 60_000 };
  const blockers = range(2).map(() =>
    runner.run('solve', hanging, { lane: 'milp', limitMs: 60_000, signal: stopper.signal }),
  );
  const behind = await jobs.solve(titled('behind'));
  expect([behind.decidedBy, behind.model]).toEqual(['line logic', undefined]);

  stopper.abort();
  await Promise.allSettled(blockers);
  await warmUp();
  expect((await jobs.solve(titled('behind'))).decidedBy).toBe('HiGHS');
});

test.each([
  ['a model too large to finish', derivePuzzle(noise(120, 120, 0.85, 1))],
  ['clues that do not add up', read({ rows: '2; 1', columns: '1; 1' })],
])('HiGHS is not tried on %s', async (_, puzzle) => {
  const spy = { run: vi.fn(runner.run.bind(runner)) };
  await new DirectJobService(spy).solve({ puzzle, method: 'milp-first', first: true });
  expect(spy.run.mock.calls.map(([, { method }]) => method)).toEqual(['auto']);
});

test('cancelling during the try at HiGHS does not start auto', async () => {
  const spy = { run: vi.fn(runner.run.bind(runner)) };
  const stopper = new AbortController();
  const solving = new JobService(spy, 30_000).solve(titled('hang in HiGHS'), undefined, {
    signal: stopper.signal,
  });
  stopper.abort();
  await expect(solving).rejects.toMatchObject({ fault: 'cancelled' });
  expect(spy.run.mock.calls.map(([, , { lane }]) => lane)).toEqual(['milp']);
});
