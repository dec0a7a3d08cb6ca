import {
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  type Client,
  InteractionContextType,
  PermissionFlagsBits,
  PermissionsBitField,
  type RESTPutAPIApplicationCommandsJSONBody,
  Routes,
} from 'discord.js';
import type { Commands } from './feature.ts';

/** Replies need no permission to be sent, but their pictures need this one. */
const PERMISSIONS = [PermissionFlagsBits.AttachFiles];

const EVERYWHERE = {
  integration_types: [
    ApplicationIntegrationType.GuildInstall,
    ApplicationIntegrationType.UserInstall,
  ],
  contexts: [
    InteractionContextType.Guild,
    InteractionContextType.BotDM,
    InteractionContextType.PrivateChannel,
  ],
};

export async function register(client: Client<true>, commands: Commands): Promise<void> {
  const body: RESTPutAPIApplicationCommandsJSONBody = [
    {
      name: 'nonogram',
      description: 'Solve and play nonograms',
      ...EVERYWHERE,
      options: commands.nonogram.map(({ definition }) => ({
        ...definition,
        type: ApplicationCommandOptionType.Subcommand,
      })),
    },
    ...commands.onMessages.map(({ name }) => ({
      name,
      type: ApplicationCommandType.Message as const,
      ...EVERYWHERE,
    })),
  ];
  await client.rest.put(Routes.applicationCommands(client.application.id), { body });
}

export function inviteLinks(applicationId: string): { server: string; account: string } {
  const base = `https://discord.com/oauth2/authorize?client_id=${applicationId}`;
  const permissions = new PermissionsBitField(PERMISSIONS).bitfield;
  return {
    server: `${base}&scope=bot+applications.commands&permissions=${permissions}`,
    account: `${base}&scope=applications.commands&integration_type=1`,
  };
}
