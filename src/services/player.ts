/** Who is playing, and where. Outside a server or a channel, that id is null. */
export interface Player {
  readonly userId: string;
  readonly guildId: string | null;
  readonly channelId: string | null;
}
