import type {
  AutocompleteInteraction,
  ChatInputCommandInteraction,
  MessageComponentInteraction,
  MessageContextMenuCommandInteraction,
  ModalSubmitInteraction,
  RESTPostAPIChatInputApplicationCommandsJSONBody,
  RESTPostAPIContextMenuApplicationCommandsJSONBody,
  RepliableInteraction,
} from 'discord.js';
import type { Reply } from './reply.ts';

export type AnyInteraction = RepliableInteraction | MessageComponentInteraction;

/** One interaction as its handler gets it, with whatever parts the bot gives its handlers. */
export interface Context<App, Kind = AnyInteraction> {
  readonly interaction: Kind;
  readonly reply: Reply;
  readonly app: App;
}

/** The handlers of buttons, menus or forms, by name. Each gets the arguments in its custom id. */
export type Handlers<App, Kind> = Readonly<
  Record<string, (context: Context<App, Kind>, ...args: string[]) => Promise<void>>
>;

export interface SlashCommand<App> {
  readonly definition: RESTPostAPIChatInputApplicationCommandsJSONBody;
  /** Gives nothing for a subcommand that it does not have. */
  readonly run: (context: Context<App, ChatInputCommandInteraction>) => Promise<void> | undefined;
  readonly autocomplete?: (interaction: AutocompleteInteraction) => string[] | undefined;
}

/** A command in the Apps menu of a message. */
export interface ContextMenuCommand<App> {
  readonly definition: RESTPostAPIContextMenuApplicationCommandsJSONBody;
  readonly run: (context: Context<App, MessageContextMenuCommandInteraction>) => Promise<void>;
}

/** Everything that a bot answers. */
export interface Routes<App> {
  readonly slashCommands: readonly SlashCommand<App>[];
  readonly contextMenus: readonly ContextMenuCommand<App>[];
  readonly components: Handlers<App, MessageComponentInteraction>;
  readonly forms: Handlers<App, ModalSubmitInteraction>;
}
