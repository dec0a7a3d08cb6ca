/**
 * Who is playing, and where. `guildId` is null outside a server, and `channelId` outside a channel.
 */
export interface Player {
  readonly userId: string;
  readonly guildId: string | null;
  readonly channelId: string | null;
}
