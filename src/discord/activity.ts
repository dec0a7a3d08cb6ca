import { type APIApplication, type APIUser, type REST, Routes } from 'discord.js';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import { z } from 'zod';
import { type Rate, RateLimiter } from '../util/rate-limiter.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { DirectRoute } from './direct-route.ts';

const NAME_LIFETIME_MS = 10 * 60_000;
/** Looking up an instance counts toward the bot's limit of 50 requests a second. */
const LOOKUP_RATE: Rate = { perSecond: 25, burst: 20 };

const TOKEN = z.object({ access_token: z.string() });
const INSTANCE = z.object({
  users: z.array(z.string()),
  location: z.object({ channel_id: z.string(), guild_id: z.string().nullish() }),
});

type Instance = z.infer<typeof INSTANCE>;

/** Asks Discord who is in the app's Activity, and where. What a page says of that may be false. */
export class ActivityApi {
  private knownId?: Promise<string>;
  private readonly names = new LRUCache<string, string>({ max: 5000, ttl: NAME_LIFETIME_MS });
  private readonly routes: Record<'token' | 'user' | 'instance', DirectRoute>;
  private readonly lookupLimiter = new RateLimiter(LOOKUP_RATE);
  /** The look-ups that are under way, by instance. People who arrive together share one. */
  private readonly lookups = new Map<string, Promise<Instance | undefined>>();

  /** `rest` has the bot's token. */
  constructor(
    private readonly rest: REST,
    private readonly credentials: { readonly botToken: string; readonly clientSecret: string },
    private readonly log: Logger,
  ) {
    const route = (): DirectRoute => new DirectRoute(rest);
    this.routes = { token: route(), user: route(), instance: route() };
  }

  applicationId(): Promise<string> {
    this.knownId ??= this.rest.get(Routes.currentApplication()).then(
      (application) => (application as APIApplication).id,
      (error: unknown) => {
        this.knownId = undefined;
        throw error;
      },
    );
    return this.knownId;
  }

  /** The person whose OAuth code this is. Their token is not kept. */
  async signIn(
    code: string,
    signal: AbortSignal,
  ): Promise<Result<{ userId: string; name: string; accessToken: string }>> {
    const granted = await this.grant({ grant_type: 'authorization_code', code }, signal);
    if (granted === 'bad grant') return fail('Discord did not confirm who you are.');
    if (granted === 'bad secret') {
      this.log.error('Discord rejected DISCORD_CLIENT_SECRET. Run nonogram doctor');
      return fail('This bot’s Activity is not set up correctly.');
    }
    const accessToken = granted.access_token;
    const authorization = `Bearer ${accessToken}`;
    const response = await this.routes.user.request(Routes.user(), { authorization, signal });
    if (!response.ok) throw new Error(`Discord gave status ${response.status} for a player`);
    const user: APIUser = JSON.parse(response.body.toString());
    return ok({ userId: user.id, name: nameOf(user), accessToken });
  }

  /** Where the instance is, if this person is in it. */
  async locate(
    userId: string,
    instanceId: string,
    signal: AbortSignal,
  ): Promise<Result<{ guildId: string | null; channelId: string }>> {
    // A look-up that someone else began may be from before this person joined.
    let instance = await this.lookups.get(instanceId)?.catch(() => undefined);
    if (!instance?.users.includes(userId)) {
      await this.lookupLimiter.take('instances', 1, signal);
      signal.throwIfAborted();
      const lookup = this.fetchInstance(instanceId).finally(() => this.lookups.delete(instanceId));
      this.lookups.set(instanceId, lookup);
      instance = await lookup;
    }
    if (!instance?.users.includes(userId)) {
      return fail('Discord does not have you in this Activity.');
    }
    const { guild_id: guildId = null, channel_id: channelId } = instance.location;
    return ok({ guildId, channelId });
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

  private async fetchInstance(id: string): Promise<Instance | undefined> {
    const { ok, status, body } = await this.routes.instance.request(
      `/applications/${await this.applicationId()}/activity-instances/${encodeURIComponent(id)}`,
      { authorization: `Bot ${this.credentials.botToken}` },
    );
    if (status === 400 || status === 404) return undefined;
    if (!ok) throw new Error(`Discord gave status ${status} for an instance of the Activity`);
    return INSTANCE.safeParse(JSON.parse(body.toString())).data;
  }

  private async grant(
    fields: Record<string, string>,
    signal?: AbortSignal,
  ): Promise<z.infer<typeof TOKEN> | 'bad secret' | 'bad grant'> {
    const body = new URLSearchParams({
      client_id: await this.applicationId(),
      client_secret: this.credentials.clientSecret,
      ...fields,
    });
    const options = { method: 'POST', body, signal };
    const response = await this.routes.token.request(Routes.oauth2TokenExchange(), options);
    const text = response.body.toString();
    if (response.ok) return TOKEN.parse(JSON.parse(text));
    if (response.status === 401 || text.includes('invalid_client')) return 'bad secret';
    if (response.status === 400) return 'bad grant';
    throw new Error(`Discord gave status ${response.status} for an OAuth code`);
  }
}

const nameOf = (user: APIUser): string => user.global_name ?? user.username;
