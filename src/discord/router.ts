import type { Interaction } from 'discord.js';
import { JobError } from '../jobs/runner.ts';
import type { App } from './app.ts';
import { type Call, type Commands, type Handler, parseCustomId } from './feature.ts';
import { Reply } from './reply.ts';

const UNKNOWN = 'I do not know that one. It may be from another version of this bot.';
const UNEXPECTED = 'Something went wrong on my side. Please try again.';

/** Sends each interaction to its handler, and is the one place where failures are caught. */
export class Router {
  private readonly active = new Set<Promise<void>>();

  constructor(
    private readonly app: App,
    private readonly commands: Commands,
  ) {}

  receive(interaction: Interaction): void {
    const handled = this.handle(interaction).finally(() => this.active.delete(handled));
    this.active.add(handled);
  }

  /** Resolves when no interaction is being handled. */
  async idle(): Promise<void> {
    while (this.active.size > 0) await Promise.all(this.active);
  }

  private async handle(interaction: Interaction): Promise<void> {
    if (!interaction.isRepliable()) return;
    const { app } = this;
    const reply = new Reply(interaction);
    try {
      await (this.dispatch(interaction, reply) ?? reply.refuse(UNKNOWN));
    } catch (error) {
      app.log.error({ err: error }, 'An interaction failed');
      await reply
        .refuse(error instanceof JobError ? error.message : UNEXPECTED)
        .catch((err: unknown) => app.log.warn({ err }, 'Could not tell the person of the failure'));
    }
  }

  private dispatch(interaction: Interaction, reply: Reply): Promise<void> | undefined {
    const { app, commands } = this;
    const subcommands = commands.nonogram;
    if (interaction.isMessageContextMenuCommand()) {
      return commands.onMessages
        .find(({ name }) => name === interaction.commandName)
        ?.run({ interaction, reply, app });
    }
    if (interaction.isChatInputCommand()) {
      const name = interaction.options.getSubcommand();
      return subcommands
        .find(({ definition }) => definition.name === name)
        ?.run({ interaction, reply, app });
    }
    if (interaction.isMessageComponent()) {
      return byCustomId(
        { interaction, reply, app },
        subcommands.map(({ components }) => components),
      );
    }
    if (interaction.isModalSubmit()) {
      return byCustomId(
        { interaction, reply, app },
        subcommands.map(({ forms }) => forms),
      );
    }
    return undefined;
  }
}

function byCustomId<Kind extends { customId: string }>(
  call: Call<Kind>,
  tables: readonly (Readonly<Record<string, Handler<Kind>>> | undefined)[],
): Promise<void> | undefined {
  const [name, ...args] = parseCustomId(call.interaction.customId);
  return tables.find((table) => table && Object.hasOwn(table, name))?.[name](call, ...args);
}
