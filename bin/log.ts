import { type DestinationStream, type Logger, pino } from 'pino';
import type { Settings } from './settings.ts';

/**
 * Logs as JSON lines. Only an error's type, code, stack and cause are logged, because its other
 * fields may hold a request's URL or body.
 */
export function createLogger(settings: Settings, destination?: DestinationStream): Logger {
  const serialiseError = (error: unknown): object => {
    if (!(error instanceof Error)) return { message: redactSecrets(String(error), settings) };
    return {
      type: error.name,
      code: 'code' in error ? error.code : undefined,
      stack: redactSecrets(error.stack ?? error.message, settings),
      cause: error.cause === undefined ? undefined : serialiseError(error.cause),
    };
  };
  return pino(
    { level: settings.NONOGRAM_LOG_LEVEL, serializers: { err: serialiseError } },
    destination ?? createStdoutDestination(),
  );
}

/** If the log cannot be written, as on a full disk, the bot carries on and buffers this much. */
const MAX_BUFFERED_BYTES = 1024 * 1024;

const createStdoutDestination = (): DestinationStream =>
  pino.destination({ sync: true, maxLength: MAX_BUFFERED_BYTES }).on('error', () => {});

/** Hides the bot's token and client secret, interaction tokens, and passwords in URLs. */
export function redactSecrets(text: string, settings: Settings): string {
  return [settings.DISCORD_TOKEN, settings.DISCORD_CLIENT_SECRET]
    .reduce<string>((rest, secret) => (secret ? rest.replaceAll(secret, '[token]') : rest), text)
    .replace(/(\/(?:webhooks|interactions)\/\d+\/)[^/\s?]+/g, '$1[token]')
    .replace(/(:\/\/[^:/\s@]*:)[^@\s]+@/g, '$1[password]@');
}
