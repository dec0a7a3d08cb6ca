import { setTimeout as sleep } from 'node:timers/promises';
import { DiscordAPIError, HTTPError, type RESTJSONErrorCodes } from 'discord.js';

/** An interaction can be answered for this long. */
export const TOKEN_LIFETIME_MS = 15 * 60_000;

/** discord.js retries a failed request at once. Waits between these see out a longer outage. */
const WAIT_MS = { first: 200, most: 10_000 };

export const hasCode = (error: unknown, ...codes: RESTJSONErrorCodes[]): boolean =>
  error instanceof DiscordAPIError && codes.some((code) => code === error.code);

/** Discord's servers failed, or the network did. A refusal is final. */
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
  /** Whether another try is still of use. */
  lasts(): boolean;
  readonly signal: AbortSignal;
}

/** Tries until the request succeeds, Discord refuses it, or patience runs out. */
export async function patiently<T>(
  request: () => Promise<T>,
  { lasts, signal }: RetryPolicy,
): Promise<T> {
  for (let wait = WAIT_MS.first; ; wait = Math.min(2 * wait, WAIT_MS.most)) {
    try {
      return await request();
    } catch (error) {
      if (!isTemporary(error) || !lasts()) throw error;
      await sleep(wait, undefined, { signal });
    }
  }
}

/** Patience for an interaction that has just come. */
export function whileTokenLasts(now: () => number, signal: AbortSignal): RetryPolicy {
  const expiresAt = now() + TOKEN_LIFETIME_MS;
  return { lasts: () => now() < expiresAt, signal };
}
