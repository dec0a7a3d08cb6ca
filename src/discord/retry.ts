import { setTimeout as sleep } from 'node:timers/promises';
import { DiscordAPIError, HTTPError, type RESTJSONErrorCodes } from 'discord.js';

/** An interaction can be answered for this long. */
export const TOKEN_LIFETIME_MS = 15 * 60_000;

/**
 * discord.js retries a failed request immediately. These delays between our own retries cover
 * longer outages.
 */
const BACKOFF_MS = { initial: 200, max: 10_000 };

export const hasCode = (error: unknown, ...codes: RESTJSONErrorCodes[]): boolean =>
  error instanceof DiscordAPIError && codes.some((code) => code === error.code);

/**
 * Whether Discord's servers or the network failed. A request that Discord rejected is not worth
 * retrying.
 */
export function isTemporary(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { name, code = '', cause } = error as NodeJS.ErrnoException;
  return (
    error instanceof HTTPError ||
    name === 'AbortError' ||
    name === 'TimeoutError' ||
    /^(E(?!RR_)[A-Z_]+|UND_ERR_\w+)$/.test(code) ||
    isTemporary(cause)
  );
}

export interface RetryPolicy {
  /** Whether another try is still worth making. */
  lasts(): boolean;
  readonly signal: AbortSignal;
}

/**
 * Retries with exponential backoff until the request succeeds, Discord rejects it, or the policy
 * says to stop.
 */
export async function patiently<T>(
  request: () => Promise<T>,
  { lasts, signal }: RetryPolicy,
): Promise<T> {
  for (let delayMs = BACKOFF_MS.initial; ; delayMs = Math.min(2 * delayMs, BACKOFF_MS.max)) {
    try {
      return await request();
    } catch (error) {
      if (!isTemporary(error) || !lasts()) throw error;
      await sleep(delayMs, undefined, { signal });
    }
  }
}

/** Returns a policy that retries until the token of an interaction received just now expires. */
export function whileTokenLasts(now: () => number, signal: AbortSignal): RetryPolicy {
  const expiresAt = now() + TOKEN_LIFETIME_MS;
  return { lasts: () => now() < expiresAt, signal };
}
