import { type Interaction, RESTJSONErrorCodes } from 'discord.js';
import type { Logger } from 'pino';
import type { Jobs } from '../jobs/jobs.ts';
import { JobError } from '../jobs/runner.ts';
import { apologyFor, explained } from '../store/trouble.ts';
import { Admission } from './admission.ts';
import type { Background } from './background.ts';
import { chosen } from './components.ts';
import type { DeferredReplies } from './deferred-replies.ts';
import { Reply } from './reply.ts';
import { hasCode, isTemporary, whileTokenLasts } from './retry.ts';
import { autocomplete, route } from './router.ts';
import type { AnyInteraction, Routes } from './routes.ts';

/** A handler that has not responded by now, for a store that hangs, would miss the three seconds. */
const LAST_CALL_MS = 2000;

export type InteractionOutcome = 'answered' | 'refused' | 'expired' | 'failed';

interface Needs {
  readonly log: Logger;
  readonly jobs: Jobs;
  readonly background: Background;
  readonly now: () => number;
}

/** Routes interactions, or refuses them under load. It is the bot's one error boundary. */
export class Dispatcher<App extends Needs> {
  private readonly admission = new Admission();
  private isClosed = false;
  /** The presses that are being handled. */
  private readonly presses = new Set<string>();

  constructor(
    private readonly app: App,
    private readonly routes: Routes<App>,
    private readonly deferred: DeferredReplies,
    private readonly observe: (ending: InteractionOutcome, ms: number) => void,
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
    const { background } = app;
    const patience = whileTokenLasts(app.now, background.abandoned);
    const reply = new Reply(interaction, () => deferred.begin(interaction.token), patience);
    const lastCall = setTimeout(
      () => background.run('Could not acknowledge in time', reply.keepAlive()),
      LAST_CALL_MS,
    );
    let ending: InteractionOutcome = 'answered';
    try {
      await this.withinLimit(interaction, async () =>
        route(this.routes, { interaction, reply, app }),
      );
    } catch (error) {
      ending = isTemporary(error) && !patience.lasts() ? 'expired' : endingOf(error);
      // The next process will tell them.
      if (background.abandoned.aborted) return;
      if (ending === 'failed') app.log.error({ err: explained(error) }, 'An interaction failed');
      if (ending !== 'expired') await reply.refuse(apologyFor(error));
    } finally {
      clearTimeout(lastCall);
      if (!background.abandoned.aborted) deferred.end(interaction.token);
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
    const release = this.admission.admit(interaction, this.app.jobs.long);
    await handle().finally(release);
  }
}

function endingOf(error: unknown): InteractionOutcome {
  if (
    hasCode(error, RESTJSONErrorCodes.UnknownInteraction, RESTJSONErrorCodes.InvalidWebhookToken)
  ) {
    return 'expired';
  }
  return error instanceof JobError && error.fault !== 'crashed' ? 'refused' : 'failed';
}
