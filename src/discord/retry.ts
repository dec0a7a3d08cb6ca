import { setTimeout as sleep } from 'node:timers/promises';
import { DiscordAPIError, HTTPError, type RESTJSONErrorCodes } from 'discord.js';

/** An interaction can be answered for this long. */
export const INTERACTION_TOKEN_LIFETIME_MS = 15 * 60_000;

/**
 * discord.js retries a failed request immediately. These delays between our own retries cover
 * longer outages.
 */
const BACKOFF_MS = { initial: 200, max: 10_000 };

export const hasDiscordErrorCode = (error: unknown, ...codes: RESTJSONErrorCodes[]): boolean =>
  error instanceof DiscordAPIError && codes.some((code) => code === error.code);

/**
 * Whether Discord's servers or the network failed. A request that Discord rejected is not worth
 * retrying.
 */
export function isTransientError(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { name, code = '', cause } = error as NodeJS.ErrnoException;
  return (
    error instanceof HTTPError ||
    name === 'AbortError' ||
    name === 'TimeoutError' ||
    /^(E(?!RR_)[A-Z_]+|UND_ERR_\w+)$/.test(code) ||
    isTransientError(cause)
  );
}

export interface RetryPolicy {
  /** Whether another try is still worth making. */
  shouldRetry(): boolean;
  readonly signal: AbortSignal;
}

/**
 * Retries with exponential backoff until the request succeeds, Discord rejects it, or the policy
 * says to stop.
 */
export async function retryWithBackoff<T>(
  request: () => Promise<T>,
  { shouldRetry, signal }: RetryPolicy,
): Promise<T> {
  for (let delayMs = BACKOFF_MS.initial; ; delayMs = Math.min(2 * delayMs, BACKOFF_MS.max)) {
    try {
      return await request();
    } catch (error) {
      if (!isTransientError(error) || !shouldRetry()) throw error;
      await sleep(delayMs, undefined, { signal });
    }
  }
}

/** Returns a policy that retries until the token of an interaction received just now expires. */
export function createInteractionRetryPolicy(now: () => number, signal: AbortSignal): RetryPolicy {
  const expiresAt = now() + INTERACTION_TOKEN_LIFETIME_MS;
  return { shouldRetry: () => now() < expiresAt, signal };
}
