import { setTimeout as sleep } from 'node:timers/promises';
import { DefaultUserAgent, type REST } from 'discord.js';
import { type HttpOptions, type HttpResponse, sendHttpRequest } from './http.ts';

const TIMEOUT_MS = 8000;
const MAX_TRIES = 5;
/** For a 429 that does not say how long to wait. */
const DEFAULT_RETRY_SECONDS = 1;

/**
 * Sends requests to one route of Discord's API, and obeys that route's rate limit. It bypasses
 * discord.js, whose queues send a route's requests one at a time, and whose errors contain the
 * request's body, which may hold a secret.
 */
export class RateLimitedRoute {
  /** After a 429, no request is sent on this route until this time. */
  private blockedUntil = 0;

  constructor(private readonly rest: REST) {}

  /**
   * Waits and retries when rate-limited, unless the wait would be longer than a request's timeout.
   */
  async request(
    path: string,
    options: Pick<HttpOptions, 'method' | 'body' | 'signal'> & { readonly authorization?: string },
  ): Promise<HttpResponse> {
    const { api, version, userAgentAppendix } = this.rest.options;
    const { authorization, ...init } = options;
    const headers = {
      'user-agent': `${DefaultUserAgent} ${userAgentAppendix}`.trim(),
      ...(authorization && { authorization }),
    };
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      if (!(await this.waitUntilUnblocked(init.signal))) break;
      const url = `${api}/v${version}${path}`;
      const response = await sendHttpRequest(url, { ...init, headers, timeoutMs: TIMEOUT_MS });
      if (response.status !== 429) return response;
      const seconds = Number(response.headers.get('retry-after')) || DEFAULT_RETRY_SECONDS;
      this.blockedUntil = Math.max(this.blockedUntil, performance.now() + 1000 * seconds);
    }
    throw new Error('Discord is rate-limiting this bot’s sign-ins');
  }

  private async waitUntilUnblocked(signal?: AbortSignal): Promise<boolean> {
    while (this.blockedUntil > performance.now()) {
      const waitMs = this.blockedUntil - performance.now();
      if (waitMs > TIMEOUT_MS) return false;
      await sleep(waitMs, undefined, { signal }).catch(() => signal?.throwIfAborted());
    }
    return true;
  }
}
