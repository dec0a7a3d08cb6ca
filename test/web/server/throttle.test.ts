import { expect, test } from 'vitest';
import { RATE, Throttle } from '../../../web/server/throttle.ts';

test('past their burst a person waits, and nobody else does', async () => {
  const throttle = new Throttle();
  const order = [];
  const pay = (userId, strokes) => throttle.pay(userId, strokes).then(() => order.push(userId));
  await Promise.all([pay('a', RATE.burst), pay('a', 4), pay('b', 1)]);
  expect(order).toEqual(['a', 'b', 'a']);
});
