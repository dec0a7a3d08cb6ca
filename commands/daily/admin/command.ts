import {
  ApplicationCommandOptionType,
  ApplicationIntegrationType,
  InteractionContextType,
  PermissionFlagsBits,
} from 'discord.js';
import { named } from '../../../src/discord/router.ts';
import type { SlashCommand } from '../../../src/discord/routes.ts';
import type { App } from '../../app.ts';
import { asOption } from '../../command.ts';
import { off } from './off.ts';
import { post } from './post.ts';
import { set } from './set.ts';
import { status } from './status.ts';

const SUBCOMMANDS = [set, off, status, post];

export const admin: SlashCommand<App> = {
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
        options: SUBCOMMANDS.map(asOption),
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
    return named(SUBCOMMANDS, interaction.options.getSubcommand())?.run({
      ...context,
      interaction,
    });
  },

  autocomplete: ({ options }) =>
    named(SUBCOMMANDS, options.getSubcommand())?.autocomplete?.(options.getFocused()),
};
