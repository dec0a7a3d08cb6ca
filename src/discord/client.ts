import { Client, DiscordjsErrorCodes, Events, GatewayIntentBits, Options } from 'discord.js';
import type { App } from './app.ts';

export class TokenRejected extends Error {}

export function createClient({ apiUrl, log }: Pick<App, 'apiUrl' | 'log'>): Client {
  const client = new Client({
    intents: [GatewayIntentBits.Guilds],
    allowedMentions: { parse: [] },
    // Interactions bring all that a handler needs, so nothing about people is kept.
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
    rest: { api: apiUrl },
  });
  client.on(Events.Error, (err) => log.error({ err }, 'The Discord client failed'));
  client.on(Events.ShardError, (err) => log.warn({ err }, 'The gateway connection failed'));
  return client;
}

/** Resolves once the gateway is ready. */
export async function logIn(client: Client, token: string): Promise<Client<true>> {
  const ready = new Promise<Client<true>>((resolve) => client.once(Events.ClientReady, resolve));
  try {
    await client.login(token);
  } catch (error) {
    const isRejection =
      error instanceof Error &&
      (('code' in error && error.code === DiscordjsErrorCodes.TokenInvalid) ||
        error.message === 'Authentication failed');
    throw isRejection ? new TokenRejected() : error;
  }
  return ready;
}
