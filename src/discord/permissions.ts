import { type GuildBasedChannel, PermissionFlagsBits } from 'discord.js';
import { list } from '../puzzle/words.ts';

/**
 * All that the bot asks for, and only the daily post needs it. The history shows whether a post was
 * sent.
 */
export const NEEDED = new Map([
  ['View Channel', PermissionFlagsBits.ViewChannel],
  ['Send Messages', PermissionFlagsBits.SendMessages],
  ['Attach Files', PermissionFlagsBits.AttachFiles],
  ['Read Message History', PermissionFlagsBits.ReadMessageHistory],
]);

/** A sentence that names what the bot lacks in the channel, if it lacks anything. */
export function missingPermissions(
  channel: GuildBasedChannel,
  needed: ReadonlyMap<string, bigint> = NEEDED,
): string | undefined {
  const me = channel.guild.members.me;
  const missing = [...needed]
    .filter(([, flag]) => me && !channel.permissionsFor(me).has(flag))
    .map(([name]) => name);
  return missing.length > 0 ? `I need ${list(missing)} in that channel.` : undefined;
}
