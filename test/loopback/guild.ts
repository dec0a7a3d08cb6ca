import { PermissionFlagsBits, PermissionsBitField, type PermissionsString } from 'discord.js';
import { Message } from './message.ts';
import { ApiError, type Body, guildId, snowflake, type Upload } from './wire.ts';

const USUAL: PermissionsString[] = [
  'ViewChannel',
  'SendMessages',
  'AttachFiles',
  'ReadMessageHistory',
];

export class Channel {
  readonly id = snowflake();
  /** What the bot posted by itself, oldest first. */
  readonly posts: Message[] = [];
  /** What the bot may not do here. */
  denied: PermissionsString[] = [];
  deleted = false;
  /** Requests to post, including those that a nonce made harmless. */
  sends = 0;
  /** Discord forgets these after a few minutes; a test does so by clearing them. */
  readonly nonces = new Map<string, Message>();

  constructor(readonly guild?: Guild) {}

  require(...needed: PermissionsString[]): void {
    if (this.deleted) throw new ApiError(404, 10003, 'Unknown Channel');
    if (this.denied.includes('ViewChannel')) throw new ApiError(403, 50001, 'Missing Access');
    if (needed.some((name) => this.denied.includes(name))) {
      throw new ApiError(403, 50013, 'Missing Permissions');
    }
  }

  post(body: Body, files: Upload[]): Message {
    this.require('SendMessages', ...(files.length > 0 ? (['AttachFiles'] as const) : []));
    this.sends++;
    const earlier = body.enforce_nonce ? this.nonces.get(body.nonce ?? '') : undefined;
    if (earlier) return earlier;
    const message = new Message(this.id, body.flags ?? 0);
    message.write(body, files);
    this.posts.push(message);
    if (body.nonce) this.nonces.set(body.nonce, message);
    return message;
  }

  toJson(): object {
    if (!this.guild) return { id: this.id, type: 1 };
    const deny = `${new PermissionsBitField(this.denied).bitfield}`;
    return {
      id: this.id,
      type: 0,
      name: 'puzzles',
      guild_id: this.guild.id,
      permission_overwrites: [{ id: this.guild.id, type: 0, allow: '0', deny }],
    };
  }
}

/** A server, with two text channels and a role. */
export class Guild {
  readonly id = guildId();
  readonly channels = [new Channel(this), new Channel(this)];
  /** Without it, an app that is only on someone's account can answer only privately. */
  allowsExternalApps = true;
  readonly role = { id: snowflake(), name: 'Puzzlers', permissions: '0', mentionable: true };

  get channel(): Channel {
    return this.channels[0];
  }

  static permissions(isManager: boolean): string {
    return `${new PermissionsBitField(USUAL).bitfield | (isManager ? PermissionFlagsBits.ManageGuild : 0n)}`;
  }

  toJson(bot: object): object {
    return {
      id: this.id,
      name: 'A server',
      owner_id: '1',
      roles: [{ id: this.id, name: '@everyone', permissions: Guild.permissions(false) }, this.role],
      channels: this.channels.filter(({ deleted }) => !deleted).map((channel) => channel.toJson()),
      members: [{ user: bot, roles: [] }],
    };
  }
}
