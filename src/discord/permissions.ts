import type { GuildBasedChannel } from 'discord.js';
import { formatList } from '../util/text.ts';

/** A sentence that names what the bot lacks in the channel, if it lacks anything. */
export function missingPermissions(
  channel: GuildBasedChannel,
  needed: ReadonlyMap<string, bigint>,
): string | undefined {
  const me = channel.guild.members.me;
  const missing = [...needed]
    .filter(([, flag]) => me && !channel.permissionsFor(me).has(flag))
    .map(([name]) => name);
  return missing.length > 0 ? `I need ${formatList(missing)} in that channel.` : undefined;
}
