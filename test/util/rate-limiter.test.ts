import { expect, test } from 'vitest';
import { RateLimiter } from '../../src/util/rate-limiter.ts';

test('past their burst a person waits, and nobody else does', async () => {
  const limiter = new RateLimiter({ perSecond: 20, burst: 300 });
  const order = [];
  const take = (key, tokens) => limiter.take(key, tokens).then(() => order.push(key));
  await Promise.all([take('a', 300), take('a', 4), take('b', 1)]);
  expect(order).toEqual(['a', 'b', 'a']);
});

test('a caller who leaves while waiting delays nobody', async () => {
  const limiter = new RateLimiter({ perSecond: 0.001, burst: 2 });
  await limiter.take('a', 1);
  const leaving = new AbortController();
  const waiting = limiter.take('a', 50, leaving.signal);
  leaving.abort();
  expect([await waiting, await limiter.take('a', 1, AbortSignal.abort())]).toEqual([false, true]);
});
