import { type APIApplication, type APIUser, DiscordAPIError, type REST, Routes } from 'discord.js';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import { z } from 'zod';
import { fail, ok, type Result } from '../puzzle/result.ts';

/** Someone whom Discord has found in an instance of the Activity. */
interface Visitor {
  readonly userId: string;
  readonly name: string;
  readonly instanceId: string;
  readonly guildId: string | null;
  readonly channelId: string;
}

const REQUEST_MS = 8000;
const NAME_LIFETIME_MS = 10 * 60_000;

const TOKEN = z.object({ access_token: z.string() });
const INSTANCE = z.object({
  users: z.array(z.string()),
  location: z.object({ channel_id: z.string(), guild_id: z.string().nullish() }),
});

const isMissing = (error: unknown): boolean =>
  error instanceof DiscordAPIError && [400, 404].includes(error.status);

/** Asks Discord who is in the app's Activity, and where. What a page says of that may be false. */
export class ActivityApi {
  private knownId: string | undefined;
  private readonly names = new LRUCache<string, string>({ max: 5000, ttl: NAME_LIFETIME_MS });

  /** `rest` has the bot's token. */
  constructor(
    private readonly rest: REST,
    private readonly secret: string,
    private readonly log: Logger,
  ) {}

  async applicationId(): Promise<string> {
    this.knownId ??= ((await this.rest.get(Routes.currentApplication())) as APIApplication).id;
    return this.knownId;
  }

  /** The person whose OAuth code this is, if they are in the instance. Their token is not kept. */
  async identify(
    code: string,
    instanceId: string,
  ): Promise<Result<{ visitor: Visitor; accessToken: string }>> {
    const granted = await this.grant({ grant_type: 'authorization_code', code });
    if (granted === 'bad grant') return fail('Discord did not confirm who you are.');
    if (granted === 'bad secret') {
      this.log.error('Discord rejected DISCORD_CLIENT_SECRET. Run nonogram doctor');
      return fail('This bot’s Activity is not set up rightly.');
    }
    const accessToken = granted.access_token;
    const headers = { Authorization: `Bearer ${accessToken}` };
    const response = await this.request(Routes.user(), { headers });
    if (!response.ok) throw new Error(`Discord gave status ${response.status} for a player`);
    const user = (await response.json()) as APIUser;

    const route =
      `/applications/${await this.applicationId()}/activity-instances/${encodeURIComponent(instanceId)}` as const;
    const found = await this.rest.get(route).catch((error: unknown) => {
      if (!isMissing(error)) throw error;
    });
    const instance = INSTANCE.safeParse(found).data;
    if (!instance?.users.includes(user.id))
      return fail('Discord does not have you in this Activity.');
    const { guild_id: guildId = null, channel_id: channelId } = instance.location;
    const visitor = { userId: user.id, name: nameOf(user), instanceId, guildId, channelId };
    return ok({ visitor, accessToken });
  }

  async isSecretRight(): Promise<boolean> {
    return (
      (await this.grant({ grant_type: 'client_credentials', scope: 'identify' })) !== 'bad secret'
    );
  }

  /** Empty if Discord does not give one. */
  async nameOf(userId: string): Promise<string> {
    const known = this.names.get(userId);
    if (known !== undefined) return known;
    const name = await this.rest.get(Routes.user(userId)).then(
      (user) => nameOf(user as APIUser),
      () => '',
    );
    if (name) this.names.set(userId, name);
    return name;
  }

  private async grant(
    fields: Record<string, string>,
  ): Promise<z.infer<typeof TOKEN> | 'bad secret' | 'bad grant'> {
    const client = { client_id: await this.applicationId(), client_secret: this.secret };
    const body = new URLSearchParams({ ...client, ...fields });
    const response = await this.request(Routes.oauth2TokenExchange(), { method: 'POST', body });
    const text = await response.text();
    if (response.ok) return TOKEN.parse(JSON.parse(text));
    if (response.status === 401 || text.includes('invalid_client')) return 'bad secret';
    if (response.status === 400) return 'bad grant';
    throw new Error(`Discord gave status ${response.status} for an OAuth code`);
  }

  /** Apart from discord.js, whose errors carry the request's body and whose queues are the bot's. */
  private request(route: string, init: RequestInit): Promise<Response> {
    const { api, version } = this.rest.options;
    return fetch(`${api}/v${version}${route}`, {
      ...init,
      signal: AbortSignal.timeout(REQUEST_MS),
    });
  }
}

const nameOf = (user: APIUser): string => user.global_name ?? user.username;
