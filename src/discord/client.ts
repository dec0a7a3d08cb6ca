import {
  Client,
  DefaultRestOptions,
  DiscordjsErrorCodes,
  Events,
  GatewayIntentBits,
  Options,
  type RESTOptions,
  Status,
} from 'discord.js';
import type { Logger } from 'pino';

export class TokenRejectedError extends Error {}

interface GatewayOptions {
  readonly apiUrl: string;
  /** The shards that this process runs. By default, all of them. */
  readonly shards?: number[];
  /** The total number of shards. By default, the number that Discord recommends. */
  readonly shardCount?: number;
}

/**
 * discord.js's timeout stops when this resolves, so the body is read here, where the timeout still
 * applies.
 */
const makeRequest: RESTOptions['makeRequest'] = async (url, init) => {
  const response = await DefaultRestOptions.makeRequest(url, init);
  const bytes = await response.arrayBuffer();
  const text = async (): Promise<string> => new TextDecoder().decode(bytes);
  return {
    ...response,
    body: null,
    arrayBuffer: async () => bytes,
    text,
    json: async () => JSON.parse(await text()),
  };
};

export function createDiscordClient(
  { apiUrl, shards, shardCount }: GatewayOptions,
  log: Logger,
): Client {
  const client = new Client({
    ...(shardCount
      ? { shardCount, shards: shards ?? [...Array(shardCount).keys()] }
      : { shards: 'auto' }),
    intents: [GatewayIntentBits.Guilds],
    allowedMentions: { parse: [] },
    // An interaction carries everything that its handler needs, so users and messages are not
    // cached.
    makeCache: Options.cacheWithLimits({
      MessageManager: 0,
      GuildEmojiManager: 0,
      GuildStickerManager: 0,
      UserManager: { maxSize: 0, keepOverLimit: (user) => user.id === user.client.user?.id },
      GuildMemberManager: {
        maxSize: 0,
        keepOverLimit: (member) => member.id === member.client.user.id,
      },
    }),
    rest: {
      api: apiUrl,
      makeRequest,
      // discord.js would count replies toward the global limit, from which Discord exempts them.
      // The daily posts, which do count, pace themselves.
      globalRequestsPerSecond: Number.MAX_SAFE_INTEGER,
      // Each interaction leaves a rate-limit queue behind.
      handlerSweepInterval: 10_000,
    },
  });
  client.on(Events.Error, (err) => log.error({ err }, 'The Discord client failed'));
  client.on(Events.ShardError, (err) => log.warn({ err }, 'The gateway connection failed'));
  client.on(Events.ShardResume, (shard) => log.info({ shard }, 'The gateway connection resumed'));
  return client;
}

export const isGatewayConnected = (client: Client): boolean =>
  client.isReady() && client.ws.shards.every(({ status }) => status === Status.Ready);

/** Resolves once the gateway is ready. */
export async function logIn(client: Client, token: string): Promise<void> {
  const ready = new Promise((resolve) => client.once(Events.ClientReady, resolve));
  try {
    await client.login(token);
  } catch (error) {
    const isRejection =
      error instanceof Error &&
      (('code' in error && error.code === DiscordjsErrorCodes.TokenInvalid) ||
        error.message === 'Authentication failed');
    throw isRejection ? new TokenRejectedError() : error;
  }
  await ready;
}
