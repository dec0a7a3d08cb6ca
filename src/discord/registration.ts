import {
  type APIApplicationCommandSubcommandOption,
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
import { ADMIN_COMMAND, type Commands, type Subcommand } from './feature.ts';
import { NEEDED } from './permissions.ts';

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

function asOption({
  definition,
}: Pick<Subcommand, 'definition'>): APIApplicationCommandSubcommandOption {
  return { ...definition, type: ApplicationCommandOptionType.Subcommand };
}

export async function register(client: Client<true>, commands: Commands): Promise<void> {
  const body: RESTPutAPIApplicationCommandsJSONBody = [
    {
      name: 'nonogram',
      description: 'Solve and play nonograms',
      ...EVERYWHERE,
      options: commands.nonogram.map(asOption),
    },
    {
      name: ADMIN_COMMAND,
      description: 'Set up nonograms for this server',
      default_member_permissions: `${PermissionFlagsBits.ManageGuild}`,
      integration_types: [ApplicationIntegrationType.GuildInstall],
      contexts: [InteractionContextType.Guild],
      options: [
        {
          type: ApplicationCommandOptionType.SubcommandGroup,
          name: 'daily',
          description: 'The daily puzzle',
          options: commands.dailyAdmin.map(asOption),
        },
      ],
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
  const permissions = new PermissionsBitField([...NEEDED.values()]).bitfield;
  return {
    server: `${base}&scope=bot+applications.commands&permissions=${permissions}`,
    account: `${base}&scope=applications.commands&integration_type=1`,
  };
}
