import {
  ApplicationCommandOptionType,
  ApplicationIntegrationType,
  InteractionContextType,
  PermissionFlagsBits,
} from 'discord.js';
import { findCommandByName } from '../../../src/discord/router.ts';
import type { SlashCommand } from '../../../src/discord/routes.ts';
import type { AppServices } from '../../app.ts';
import { toSubcommandOption } from '../../command.ts';
import { dailyOffCommand } from './off.ts';
import { dailyPostCommand } from './post.ts';
import { dailySetCommand } from './set.ts';
import { dailyStatusCommand } from './status.ts';

const SUBCOMMANDS = [dailySetCommand, dailyOffCommand, dailyStatusCommand, dailyPostCommand];

export const adminCommand: SlashCommand<AppServices> = {
  definition: {
    name: 'nonogram-admin',
    description: 'Set up nonograms for this server',
    default_member_permissions: `${PermissionFlagsBits.ManageGuild}`,
    integration_types: [ApplicationIntegrationType.GuildInstall],
    contexts: [InteractionContextType.Guild],
    options: [
      {
        type: ApplicationCommandOptionType.SubcommandGroup,
        name: 'daily',
        description: 'The daily puzzle',
        options: SUBCOMMANDS.map(toSubcommandOption),
      },
    ],
  },

  run(context) {
    const { interaction, reply } = context;
    if (!interaction.inCachedGuild()) {
      return reply.refuse(
        'The daily post needs me to be a member of the server. Ask its owner to invite me.',
      );
    }
    // A server can override who sees the command, so the permission is checked again here.
    if (!interaction.memberPermissions.has(PermissionFlagsBits.ManageGuild)) {
      return reply.refuse('You need the Manage Server permission for that.');
    }
    return findCommandByName(SUBCOMMANDS, interaction.options.getSubcommand())?.run({
      ...context,
      interaction,
    });
  },

  autocomplete: ({ options }) =>
    findCommandByName(SUBCOMMANDS, options.getSubcommand())?.autocomplete?.(options.getFocused()),
};
