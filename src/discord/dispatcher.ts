import { type Interaction, RESTJSONErrorCodes } from 'discord.js';
import type { Logger } from 'pino';
import type { Jobs } from '../jobs/jobs.ts';
import { JobError } from '../jobs/runner.ts';
import { apologyFor } from '../store/trouble.ts';
import { chosen } from './components.ts';
import type { DeferredReplies } from './deferred-replies.ts';
import { hasCode, Reply } from './reply.ts';
import { autocomplete, route } from './router.ts';
import type { AnyInteraction, Routes } from './routes.ts';

/**
 * Interactions under way, long searches apart, past which more are refused. Moves have more room
 * than new work.
 */
export const MOST_AT_ONCE = { commands: 120, others: 300 } as const;

export type Ending = 'answered' | 'refused' | 'expired' | 'failed';

/** Routes interactions, or refuses them under load. It is the bot's one error boundary. */
export class Dispatcher<App extends { readonly log: Logger; readonly jobs: Jobs }> {
  private inFlight = 0;
  private isClosed = false;
  /** The presses that are being handled. */
  private readonly presses = new Set<string>();

  constructor(
    private readonly app: App,
    private readonly routes: Routes<App>,
    private readonly deferred: DeferredReplies,
    private readonly observe: (ending: Ending, ms: number) => void,
  ) {}

  async receive(interaction: Interaction): Promise<void> {
    if (interaction.isAutocomplete()) return autocomplete(this.routes, interaction);
    if (!interaction.isMessageComponent()) return this.handle(interaction);

    // The second half of a double tap is acknowledged, and nothing more.
    const { user, message, customId } = interaction;
    const press = [user.id, message.id, customId, ...chosen(interaction)].join(' ');
    if (this.presses.has(press)) return void (await interaction.deferUpdate());
    this.presses.add(press);
    return this.handle(interaction).finally(() => this.presses.delete(press));
  }

  private async handle(interaction: AnyInteraction): Promise<void> {
    const { app, deferred } = this;
    const began = performance.now();
    const reply = new Reply(interaction, () => deferred.begin(interaction.token));
    let ending: Ending = 'answered';
    try {
      await this.withinLimit(interaction, () => route(this.routes, { interaction, reply, app }));
    } catch (error) {
      ending = endingOf(error);
      if (ending === 'failed') app.log.error({ err: error }, 'An interaction failed');
      if (ending !== 'expired') await reply.refuse(apologyFor(error));
    } finally {
      deferred.end(interaction.token);
      const ms = performance.now() - began;
      this.observe(ending, ms);
      app.log.debug({ type: interaction.type, ending, ms: Math.round(ms) }, 'Interaction');
    }
  }

  /** From now on, everyone is told that the bot is restarting. */
  close(): void {
    this.isClosed = true;
  }

  private async withinLimit(
    interaction: AnyInteraction,
    handle: () => Promise<void>,
  ): Promise<void> {
    if (this.isClosed) throw new JobError('stopping');
    const most = interaction.isCommand() ? MOST_AT_ONCE.commands : MOST_AT_ONCE.others;
    if (this.inFlight - this.app.jobs.long >= most) throw new JobError('busy');
    this.inFlight++;
    try {
      await handle();
    } finally {
      this.inFlight--;
    }
  }
}

function endingOf(error: unknown): Ending {
  if (
    hasCode(error, RESTJSONErrorCodes.UnknownInteraction, RESTJSONErrorCodes.InvalidWebhookToken)
  ) {
    return 'expired';
  }
  return error instanceof JobError && error.fault !== 'crashed' ? 'refused' : 'failed';
}
