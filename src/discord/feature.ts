import type {
  APIApplicationCommandSubcommandOption,
  ChatInputCommandInteraction,
  MessageComponentInteraction,
  MessageContextMenuCommandInteraction,
  ModalSubmitInteraction,
  RepliableInteraction,
} from 'discord.js';
import type { Asker } from '../jobs/quota.ts';
import type { App } from './app.ts';
import type { Reply } from './reply.ts';

/** One interaction, as its handler gets it. */
export interface Call<Kind = RepliableInteraction | MessageComponentInteraction> {
  readonly interaction: Kind;
  readonly reply: Reply;
  readonly app: App;
}

export const askerOf = ({ interaction }: Call): Asker => ({
  userId: interaction.user.id,
  guildId: interaction.guildId,
});

/** Handles a button, menu or form, given the arguments in its custom id. */
export type Handler<Kind> = (call: Call<Kind>, ...args: string[]) => Promise<void>;

/** A subcommand, with the components and forms that its messages lead to. */
export interface Subcommand {
  readonly definition: Omit<APIApplicationCommandSubcommandOption, 'type'>;
  readonly run: (call: Call<ChatInputCommandInteraction>) => Promise<void>;
  readonly components?: Readonly<Record<string, Handler<MessageComponentInteraction>>>;
  readonly forms?: Readonly<Record<string, Handler<ModalSubmitInteraction>>>;
}

export const ADMIN_COMMAND = 'nonogram-admin';

/** A subcommand for those who manage a server that the bot is in. */
export interface AdminSubcommand {
  readonly definition: Subcommand['definition'];
  readonly run: (call: Call<ChatInputCommandInteraction<'cached'>>) => Promise<void>;
  /** Values for its autocompleted option, given what has been typed. */
  readonly suggest?: (typed: string) => string[];
}

/** A command in the Apps menu of a message. */
export interface MessageCommand {
  readonly name: string;
  readonly run: (call: Call<MessageContextMenuCommandInteraction>) => Promise<void>;
}

export interface Commands {
  /** The subcommands of /nonogram. */
  readonly nonogram: readonly Subcommand[];
  /** The subcommands of /nonogram-admin daily. */
  readonly dailyAdmin: readonly AdminSubcommand[];
  readonly onMessages: readonly MessageCommand[];
}

/** A custom id: the name of a handler, then its arguments. */
export const customId = (handler: string, ...args: (string | number)[]): string =>
  [handler, ...args].join(':');

export const parseCustomId = (id: string): string[] => id.split(':');
