import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';

/** In strokes. Nobody paints this fast, and the burst covers what piles up in a tunnel. */
export const RATE = { perSecond: 20, burst: 300 } as const;

const MS_EACH = 1000 / RATE.perSecond;

/** Slows down any one person who sends too much, over however many connections. */
export class Throttle {
  /** For each person, the time by which all that they have sent is paid for. */
  private readonly paidAt = new LRUCache<string, number>({ max: 10_000 });

  async pay(userId: string, strokes: number): Promise<void> {
    const now = performance.now();
    const paidAt = Math.max(now, this.paidAt.get(userId) ?? 0) + strokes * MS_EACH;
    this.paidAt.set(userId, paidAt);
    const wait = paidAt - now - RATE.burst * MS_EACH;
    if (wait > 0) await sleep(wait, undefined, { ref: false });
  }
}
