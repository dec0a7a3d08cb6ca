import { randomUUID } from 'node:crypto';
import type { Application } from './application.ts';
import type { Channel } from './guild.ts';
import { ApiError, snowflake, Violation } from './wire.ts';

interface User {
  readonly id: string;
}

export const CLIENT_SECRET = 'loopback-client-secret';

/** OAuth for the app, and the instances of its Activity: one in each channel. */
export class Activities {
  readonly secret = CLIENT_SECRET;
  /** Everyone whom the bot can ask about by id. */
  readonly users = new Map<string, User>();
  readonly accessTokens = new Map<string, User>();
  /** The ids of people for whom a launch is refused, as it is for all but an unverified app's testers. */
  readonly barred = new Set<string>();
  /** How long each OAuth or instance request takes. */
  latencyMs = 40;
  private readonly codes = new Map<string, User>();
  private readonly instances = new Map<Channel, { id: string; users: Set<string> }>();

  constructor(private readonly application: Application) {}

  /** Puts someone in their channel's instance, and gives its id. */
  enter(user: User, channel: Channel): string {
    const id = `i-${snowflake()}-${channel.guild ? `gc-${channel.guild.id}` : 'pc'}-${channel.id}`;
    const instance = this.instances.get(channel) ?? { id, users: new Set() };
    this.instances.set(channel, instance);
    instance.users.add(user.id);
    return instance.id;
  }

  leave(user: User, channel: Channel): void {
    this.instances.get(channel)?.users.delete(user.id);
  }

  /** A code, good for one use. */
  authorize(user: User): string {
    const code = randomUUID();
    this.codes.set(code, user);
    return code;
  }

  grant(form: Record<string, string>): object {
    if (!form.grant_type) throw new Violation('the token endpoint takes only a form');
    if (form.client_id !== this.application.id || form.client_secret !== this.secret) {
      throw new ApiError(401, 0, 'invalid_client');
    }
    const user =
      form.grant_type === 'client_credentials' ? this.application : this.codes.get(form.code);
    if (!user) throw new ApiError(400, 0, 'invalid_grant');
    this.codes.delete(form.code);
    const token = `access-${randomUUID()}`;
    this.accessTokens.set(token, user);
    return { access_token: token, token_type: 'Bearer', expires_in: 604_800, scope: 'identify' };
  }

  bearerOf(authorization: unknown): User {
    const user = this.accessTokens.get(`${authorization}`.replace('Bearer ', ''));
    if (!user) throw new ApiError(401, 0, '401: Unauthorized');
    return user;
  }

  user(id: string): User {
    const user = this.users.get(id);
    if (!user) throw new ApiError(404, 10013, 'Unknown User');
    return user;
  }

  instance(id: string): object {
    const [channel, instance] = [...this.instances].find(([, own]) => own.id === id) ?? [];
    if (!channel || !instance) throw new ApiError(404, 0, '404: Not Found');
    const [, launch, ...place] = id.split('-');
    return {
      application_id: this.application.id,
      instance_id: id,
      launch_id: launch,
      location: {
        id: place.join('-'),
        kind: place[0],
        channel_id: channel.id,
        guild_id: channel.guild?.id,
      },
      users: [...instance.users],
    };
  }
}
