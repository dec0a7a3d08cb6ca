import {
  type APIApplication,
  type APIApplicationCommand,
  ApplicationCommandType,
  ApplicationIntegrationType,
  Routes as Endpoints,
  InteractionContextType,
  PermissionsBitField,
  type REST,
  type RESTPostAPIApplicationCommandsJSONBody,
} from 'discord.js';
import type { Routes } from './routes.ts';

/** For a command that works in servers, in direct messages, and as an app on someone's account. */
export const EVERYWHERE = {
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

/** What Discord knows of the app before the bot registers anything. */
export interface Application {
  readonly id: string;
  /** The installs that are ticked in the developer portal. */
  readonly installs: readonly ApplicationIntegrationType[];
  readonly commands: readonly APIApplicationCommand[];
  readonly details: APIApplication;
}

export async function fetchApplication(rest: REST): Promise<Application> {
  const details = (await rest.get(Endpoints.currentApplication())) as APIApplication;
  const { id, integration_types_config: config = {} } = details;
  const query = new URLSearchParams({ with_localizations: 'true' });
  const commands = await rest.get(Endpoints.applicationCommands(id), { query });
  const installs = Object.keys(config).map(Number);
  return {
    id,
    installs: installs.length > 0 ? installs : [ApplicationIntegrationType.GuildInstall],
    commands: commands as APIApplicationCommand[],
    details,
  };
}

type Definition = RESTPostAPIApplicationCommandsJSONBody;

/** Our commands, less whatever the app's installs do not allow. */
export function definitionsFor<App>(routes: Routes<App>, { installs }: Application): Definition[] {
  return [...routes.slashCommands, ...routes.contextMenus].flatMap(({ definition }) => {
    const types = definition.integration_types?.filter((type) => installs.includes(type)) ?? [];
    const contexts = definition.contexts?.filter(
      (context) =>
        context !== InteractionContextType.PrivateChannel ||
        types.includes(ApplicationIntegrationType.UserInstall),
    );
    return types.length > 0 ? { ...definition, integration_types: types, contexts } : [];
  });
}

/** An update that leaves out the app's Entry Point command is refused whole, so that is kept. */
export async function register<App>(
  rest: REST,
  routes: Routes<App>,
  application: Application,
): Promise<void> {
  const kept = application.commands
    .filter(({ type }) => type === ApplicationCommandType.PrimaryEntryPoint)
    .map(({ application_id: _, version: __, ...command }) => command);
  const body = [...definitionsFor(routes, application), ...kept];
  await rest.put(Endpoints.applicationCommands(application.id), { body });
}

export function inviteLinks(
  { id, installs }: Application,
  needed: Iterable<bigint>,
): { server?: string; account?: string } {
  const base = `https://discord.com/oauth2/authorize?client_id=${id}`;
  const permissions = new PermissionsBitField([...needed]).bitfield;
  const { GuildInstall, UserInstall } = ApplicationIntegrationType;
  return {
    ...(installs.includes(GuildInstall) && {
      server: `${base}&scope=bot+applications.commands&permissions=${permissions}`,
    }),
    ...(installs.includes(UserInstall) && {
      account: `${base}&scope=applications.commands&integration_type=1`,
    }),
  };
}
