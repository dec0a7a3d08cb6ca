import { type DestinationStream, type Logger, pino } from 'pino';
import type { Settings } from './settings.ts';

/** Logs as JSON lines. Of an error it keeps only what cannot hold a request's address or body. */
export function createLog(settings: Settings, destination?: DestinationStream): Logger {
  const serialize = (error: unknown): object => {
    if (!(error instanceof Error)) return { message: withoutSecrets(String(error), settings) };
    return {
      type: error.name,
      code: 'code' in error ? error.code : undefined,
      stack: withoutSecrets(error.stack ?? error.message, settings),
      cause: error.cause === undefined ? undefined : serialize(error.cause),
    };
  };
  return pino(
    { level: settings.NONOGRAM_LOG_LEVEL, serializers: { err: serialize } },
    destination ?? standardOutput(),
  );
}

/** A log that cannot be written, as on a full disk, stops nothing. So much of it waits for room. */
const MOST_UNWRITTEN = 1024 * 1024;

const standardOutput = (): DestinationStream =>
  pino.destination({ sync: true, maxLength: MOST_UNWRITTEN }).on('error', () => {});

/** Blanks the bot's token and secret, interactions' tokens, and passwords in addresses. */
export function withoutSecrets(text: string, settings: Settings): string {
  return [settings.DISCORD_TOKEN, settings.DISCORD_CLIENT_SECRET]
    .reduce<string>((rest, secret) => (secret ? rest.replaceAll(secret, '[token]') : rest), text)
    .replace(/(\/(?:webhooks|interactions)\/\d+\/)[^/\s?]+/g, '$1[token]')
    .replace(/(:\/\/[^:/\s@]*:)[^@\s]+@/g, '$1[password]@');
}
