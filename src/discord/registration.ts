import {
  ApplicationIntegrationType,
  type Client,
  Routes as Endpoints,
  InteractionContextType,
  PermissionsBitField,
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

export async function register<App>(client: Client<true>, routes: Routes<App>): Promise<void> {
  const body = [...routes.slashCommands, ...routes.contextMenus].map(
    ({ definition }) => definition,
  );
  await client.rest.put(Endpoints.applicationCommands(client.application.id), { body });
}

export function inviteLinks(
  applicationId: string,
  needed: Iterable<bigint>,
): { server: string; account: string } {
  const base = `https://discord.com/oauth2/authorize?client_id=${applicationId}`;
  const permissions = new PermissionsBitField([...needed]).bitfield;
  return {
    server: `${base}&scope=bot+applications.commands&permissions=${permissions}`,
    account: `${base}&scope=applications.commands&integration_type=1`,
  };
}
