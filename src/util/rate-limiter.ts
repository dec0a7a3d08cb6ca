import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';

export interface RateLimit {
  readonly perSecond: number;
  /**
   * The size of the bucket: the number of tokens that can be taken at once after an idle period.
   */
  readonly burst: number;
}

/** A token bucket for each key. When a bucket is empty, its callers wait in order of arrival. */
export class RateLimiter {
  /** For each key, the time at which its bucket will be full again. */
  private readonly fullAt = new LRUCache<string, number>({ max: 10_000 });

  constructor(private readonly rate: RateLimit) {}

  /**
   * Waits for the tokens. If the signal aborts first, this returns false and puts them back, so that
   * callers who have left do not delay those who come later.
   */
  async take(key: string, tokens: number, signal?: AbortSignal): Promise<boolean> {
    const msPerToken = 1000 / this.rate.perSecond;
    const now = performance.now();
    const fullAt = Math.max(now, this.fullAt.get(key) ?? 0) + tokens * msPerToken;
    this.fullAt.set(key, fullAt);
    const waitMs = fullAt - now - this.rate.burst * msPerToken;
    if (waitMs <= 0 || (await sleep(waitMs, true, { signal }).catch(() => false))) return true;
    this.fullAt.set(key, (this.fullAt.get(key) ?? 0) - tokens * msPerToken);
    return false;
  }
}
