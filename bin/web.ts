import type { REST } from 'discord.js';
import type { Logger } from 'pino';
import { ActivityApi } from '../src/discord/activity.ts';
import type { WebServices } from '../web/server/services.ts';
import type { Settings } from './settings.ts';

export interface Web {
  close(): Promise<void>;
}

const USUAL_PORT = 8080;

/** Serves the board if the settings give it an address. Otherwise nothing is loaded. */
export async function serveWeb(
  settings: Settings,
  services: WebServices,
  activity?: ActivityApi,
): Promise<Web | undefined> {
  const { NONOGRAM_WEB_URL: url, NONOGRAM_WEB_HOST: host, REDIS_URL: redis } = settings;
  if (!url) return undefined;
  const { serveBoard } = await import('../web/server/server.ts');
  const server = await serveBoard(services, {
    url,
    host,
    port: webPortOf(settings, url),
    activity,
  });
  const leave = redis
    ? (await import('../src/play/relay.ts')).relay(services.feed, redis, services.log)
    : undefined;
  return { close: () => server.close().finally(leave) };
}

/** The Activity is the board's page, so it needs that page's address as well as the secret. */
export function activityFor(
  { NONOGRAM_WEB_URL: url, DISCORD_TOKEN: botToken, DISCORD_CLIENT_SECRET: clientSecret }: Settings,
  rest: REST,
  log: Logger,
): ActivityApi | undefined {
  return url && botToken && clientSecret
    ? new ActivityApi(rest, { botToken, clientSecret }, log)
    : undefined;
}

export const webPortOf = ({ NONOGRAM_WEB_PORT }: Settings, url: string): number =>
  NONOGRAM_WEB_PORT ?? directPort(new URL(url)) ?? USUAL_PORT;

/** An address such as http://localhost:3000 is the server's own, with no proxy in front. */
const directPort = ({ protocol, port }: URL): number | undefined =>
  protocol === 'http:' && port ? Number(port) : undefined;
