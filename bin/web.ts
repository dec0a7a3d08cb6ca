import type { REST } from 'discord.js';
import type { Logger } from 'pino';
import { ActivityApi } from '../src/discord/activity-api.ts';
import type { WebServices } from '../web/server/services.ts';
import { explainListenError } from './listen.ts';
import type { Settings } from './settings.ts';

/** Sets up the board's web server and the Activity from the settings. */

export interface WebServerHandle {
  close(): Promise<void>;
}

const DEFAULT_PORT = 8080;

/** Serves the board if the settings give it an address. Otherwise nothing is loaded. */
export async function startWebServer(
  settings: Settings,
  services: WebServices,
  activity?: ActivityApi,
): Promise<WebServerHandle | undefined> {
  const { NONOGRAM_WEB_URL: url, NONOGRAM_WEB_HOST: host, REDIS_URL: redis } = settings;
  if (!url) return undefined;
  const { serveBoard } = await import('../web/server/server.ts');
  const port = resolveWebPort(settings, url);
  const server = await serveBoard(services, { url, host, port, activity }).catch((error: Error) => {
    throw explainWebError(error, settings, port);
  });
  const stopRelay = redis
    ? (await import('../src/play/redis-relay.ts')).startRedisRelay(
        services.feed,
        redis,
        services.log,
      )
    : undefined;
  return { close: () => server.close().finally(stopRelay) };
}

/** Returns an error message if the board and the metrics are set to the same address and port. */
export function findPortConflict(settings: Settings): string | undefined {
  const { NONOGRAM_WEB_URL: url, NONOGRAM_METRICS_PORT: port } = settings;
  const hosts = [settings.NONOGRAM_WEB_HOST, settings.NONOGRAM_METRICS_HOST];
  const overlap = hosts[0] === hosts[1] || hosts.some((host) => ['0.0.0.0', '::'].includes(host));
  return url && overlap && resolveWebPort(settings, url) === port
    ? `The board and the metrics cannot share port ${port}. Change NONOGRAM_WEB_PORT or NONOGRAM_METRICS_PORT.`
    : undefined;
}

/** Explains why the board cannot listen on `port`, and names the setting to change. */
export function explainWebError(error: Error, settings: Settings, port: number): Error {
  const conflict = findPortConflict(settings);
  if (conflict) return new Error(conflict, { cause: error });
  const names = { hostSetting: 'NONOGRAM_WEB_HOST', portSetting: 'NONOGRAM_WEB_PORT' };
  return explainListenError(error, { host: settings.NONOGRAM_WEB_HOST, port, ...names });
}

/**
 * The Activity shows the board's page, so it needs that page's URL as well as the client secret.
 */
export function createActivityApi(
  { NONOGRAM_WEB_URL: url, DISCORD_TOKEN: botToken, DISCORD_CLIENT_SECRET: clientSecret }: Settings,
  rest: REST,
  log: Logger,
): ActivityApi | undefined {
  return url && botToken && clientSecret
    ? new ActivityApi(rest, { botToken, clientSecret }, log)
    : undefined;
}

export const resolveWebPort = ({ NONOGRAM_WEB_PORT }: Settings, url: string): number =>
  NONOGRAM_WEB_PORT ?? getUnproxiedPort(new URL(url)) ?? DEFAULT_PORT;

/** A URL such as http://localhost:3000 points straight at this server, with no proxy in front. */
const getUnproxiedPort = ({ protocol, port }: URL): number | undefined =>
  protocol === 'http:' && port ? Number(port) : undefined;
