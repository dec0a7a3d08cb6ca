import type { GuildBasedChannel } from 'discord.js';
import { formatList } from '../util/text.ts';

/**
 * Returns a sentence that names the permissions the bot lacks in the channel, or undefined if none.
 */
export function describeMissingPermissions(
  channel: GuildBasedChannel,
  needed: ReadonlyMap<string, bigint>,
): string | undefined {
  const me = channel.guild.members.me;
  const missing = [...needed]
    .filter(([, flag]) => me && !channel.permissionsFor(me).has(flag))
    .map(([name]) => name);
  return missing.length > 0 ? `I need ${formatList(missing)} in that channel.` : undefined;
}
