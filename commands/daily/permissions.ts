import { PermissionFlagsBits } from 'discord.js';

/**
 * All that the bot asks for, and only the daily post needs it. The history shows whether a post was
 * sent.
 */
export const POST_PERMISSIONS = new Map([
  ['View Channel', PermissionFlagsBits.ViewChannel],
  ['Send Messages', PermissionFlagsBits.SendMessages],
  ['Attach Files', PermissionFlagsBits.AttachFiles],
  ['Read Message History', PermissionFlagsBits.ReadMessageHistory],
]);
