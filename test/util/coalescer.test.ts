import { expect, test } from 'vitest';
import { Coalescer } from '../../src/util/coalescer.ts';

test('of the work that comes during a run only the last is done, even after a failure', async () => {
  const [coalescer, done] = [new Coalescer(), []];
  const work = (key, name) =>
    coalescer.run(key, async () => {
      done.push(name);
      if (name === 'first') throw new Error();
    });
  const results = await Promise.allSettled([
    work('a', 'first'),
    work('a', 'skipped'),
    work('b', 'other'),
    work('a', 'last'),
  ]);
  expect(done).toEqual(['first', 'other', 'last']);
  expect(results.map(({ status }) => status === 'rejected')).toEqual([true, false, false, false]);
});
