import type { MessageComponentInteraction } from 'discord.js';
import { chosen } from '../../src/discord/components.ts';
import { once } from '../../src/store/claims.ts';
import type { Call } from '../command.ts';

/**
 * Runs `post` for the first press of a button that posts to the channel. Later presses, by anyone,
 * post nothing.
 */
export async function postOnce(
  { interaction, reply, app }: Call<MessageComponentInteraction>,
  post: () => Promise<void>,
  name = [interaction.customId, ...chosen(interaction)].join(' '),
): Promise<void> {
  const isFirst = await once(app.db, `${interaction.channelId} ${name}`, app.now(), post);
  if (!isFirst) await reply.refuse('That has been posted here already.');
}
