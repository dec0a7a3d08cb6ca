import type { AutocompleteInteraction } from 'discord.js';
import { parseCustomId } from './custom-id.ts';
import type { Reply } from './reply.ts';
import type { Context, Handlers, Routes } from './routes.ts';

const UNKNOWN_INTERACTION_TEXT =
  'I do not know that one. It may be from another version of this bot.';
const MAX_AUTOCOMPLETE_CHOICES = 25;

/** Sends an interaction to its handler. */
export function route<App>(routes: Routes<App>, context: Context<App>): Promise<void> {
  return runHandler(routes, context) ?? context.reply.refuse(UNKNOWN_INTERACTION_TEXT);
}

export function autocomplete<App>(
  routes: Routes<App>,
  interaction: AutocompleteInteraction,
): Promise<void> {
  const values =
    named(routes.slashCommands, interaction.commandName)?.autocomplete?.(interaction) ?? [];
  return interaction.respond(
    values.slice(0, MAX_AUTOCOMPLETE_CHOICES).map((value) => ({ name: value, value })),
  );
}

export function named<Command extends { definition: { name: string } }>(
  commands: readonly Command[],
  name: string,
): Command | undefined {
  return commands.find(({ definition }) => definition.name === name);
}

function runHandler<App>(routes: Routes<App>, context: Context<App>): Promise<void> | undefined {
  const { interaction } = context;
  if (interaction.isChatInputCommand()) {
    return named(routes.slashCommands, interaction.commandName)?.run({ ...context, interaction });
  }
  if (interaction.isMessageContextMenuCommand()) {
    return named(routes.contextMenus, interaction.commandName)?.run({ ...context, interaction });
  }
  if (interaction.isMessageComponent()) {
    return runCustomIdHandler(routes.components, { ...context, interaction });
  }
  if (interaction.isPrimaryEntryPointCommand()) return handleEntryPoint(context.reply);
  if (interaction.isModalSubmit())
    return runCustomIdHandler(routes.forms, { ...context, interaction });
  return undefined;
}

/**
 * Discord answers an Entry Point command itself, unless the developer portal is set to let the app
 * do so.
 */
async function handleEntryPoint(reply: Reply): Promise<void> {
  if (!(await reply.launch())) await reply.refuse('Discord would not open the Activity here.');
}

function runCustomIdHandler<App, Kind extends { customId: string }>(
  handlers: Handlers<App, Kind>,
  context: Context<App, Kind>,
): Promise<void> | undefined {
  const [name, ...args] = parseCustomId(context.interaction.customId);
  return Object.hasOwn(handlers, name) ? handlers[name](context, ...args) : undefined;
}
