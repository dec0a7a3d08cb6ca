import {
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  PermissionFlagsBits,
} from 'discord.js';
import { ADMIN_COMMAND, type Call, type Commands, type Handler, parseCustomId } from './feature.ts';

const UNKNOWN = 'I do not know that one. It may be from another version of this bot.';
const MOST_SUGGESTIONS = 25;

/** Sends an interaction to its handler. */
export function dispatch(commands: Commands, call: Call): Promise<void> {
  return handle(commands, call) ?? call.reply.refuse(UNKNOWN);
}

function handle(commands: Commands, call: Call): Promise<void> | undefined {
  const { interaction } = call;
  if (interaction.isChatInputCommand()) {
    if (interaction.commandName === ADMIN_COMMAND) {
      return administer(commands, { ...call, interaction });
    }
    return subcommandOf(commands.nonogram, interaction)?.run({ ...call, interaction });
  }
  if (interaction.isMessageContextMenuCommand()) {
    return commands.onMessages
      .find(({ name }) => name === interaction.commandName)
      ?.run({ ...call, interaction });
  }
  if (interaction.isMessageComponent()) {
    return byCustomId(
      { ...call, interaction },
      commands.nonogram.map(({ components }) => components),
    );
  }
  if (interaction.isModalSubmit()) {
    return byCustomId(
      { ...call, interaction },
      commands.nonogram.map(({ forms }) => forms),
    );
  }
  return undefined;
}

/** A server can override who sees the command, so the permission is checked again here. */
function administer(
  commands: Commands,
  call: Call<ChatInputCommandInteraction>,
): Promise<void> | undefined {
  const { interaction, reply } = call;
  if (!interaction.inCachedGuild()) {
    return reply.refuse(
      'The daily post needs me to be a member of the server. Ask its owner to invite me.',
    );
  }
  if (!interaction.memberPermissions.has(PermissionFlagsBits.ManageGuild)) {
    return reply.refuse('You need the Manage Server permission for that.');
  }
  return subcommandOf(commands.dailyAdmin, interaction)?.run({ ...call, interaction });
}

export function suggest(commands: Commands, interaction: AutocompleteInteraction): Promise<void> {
  const values =
    subcommandOf(commands.dailyAdmin, interaction)?.suggest?.(interaction.options.getFocused()) ??
    [];
  return interaction.respond(
    values.slice(0, MOST_SUGGESTIONS).map((value) => ({ name: value, value })),
  );
}

function subcommandOf<Command extends { definition: { name: string } }>(
  commands: readonly Command[],
  { options }: ChatInputCommandInteraction | AutocompleteInteraction,
): Command | undefined {
  return commands.find(({ definition }) => definition.name === options.getSubcommand());
}

function byCustomId<Kind extends { customId: string }>(
  call: Call<Kind>,
  tables: readonly (Readonly<Record<string, Handler<Kind>>> | undefined)[],
): Promise<void> | undefined {
  const [name, ...args] = parseCustomId(call.interaction.customId);
  return tables.find((table) => table && Object.hasOwn(table, name))?.[name](call, ...args);
}
