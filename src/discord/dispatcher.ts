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

/**
 * An interaction that has had no response by this time, perhaps because the store is hanging, is
 * deferred automatically. Otherwise it would miss Discord's three-second deadline.
 */
const AUTO_DEFER_MS = 2000;

export type InteractionOutcome = 'answered' | 'refused' | 'expired' | 'failed';

interface DispatcherServices {
  readonly log: Logger;
  readonly jobs: Jobs;
  readonly background: Background;
  readonly now: () => number;
}

/** Routes interactions, or refuses them under load. It is the bot's only error boundary. */
export class Dispatcher<App extends DispatcherServices> {
  private readonly limiter = new Admission();
  private isClosed = false;
  /**
   * The component interactions being handled, each keyed by its user, message, custom id and
   * values.
   */
  private readonly activeClicks = new Set<string>();

  constructor(
    private readonly app: App,
    private readonly routes: Routes<App>,
    private readonly deferredReplies: DeferredReplies,
    private readonly onFinished: (outcome: InteractionOutcome, ms: number) => void,
  ) {}

  async receive(interaction: Interaction): Promise<void> {
    if (interaction.isAutocomplete()) return autocomplete(this.routes, interaction);
    if (!interaction.isMessageComponent()) return this.handle(interaction);

    // The second click of a double click is acknowledged and otherwise ignored.
    const { user, message, customId } = interaction;
    const clickKey = [user.id, message.id, customId, ...chosen(interaction)].join(' ');
    if (this.activeClicks.has(clickKey)) return void (await interaction.deferUpdate());
    this.activeClicks.add(clickKey);
    return this.handle(interaction).finally(() => this.activeClicks.delete(clickKey));
  }

  private async handle(interaction: AnyInteraction): Promise<void> {
    const { app, deferredReplies } = this;
    const startedAt = performance.now();
    const { background } = app;
    const retryPolicy = whileTokenLasts(app.now, background.abandoned);
    const reply = new Reply(
      interaction,
      () => deferredReplies.begin(interaction.token),
      retryPolicy,
    );
    const autoDeferTimer = setTimeout(
      () => background.run('Could not acknowledge in time', reply.keepAlive()),
      AUTO_DEFER_MS,
    );
    let outcome: InteractionOutcome = 'answered';
    try {
      await this.runWithinLimits(interaction, async () =>
        route(this.routes, { interaction, reply, app }),
      );
    } catch (error) {
      outcome = isTemporary(error) && !retryPolicy.lasts() ? 'expired' : classifyError(error);
      // During shutdown, leave the deferred reply for the next process to finish.
      if (background.abandoned.aborted) return;
      if (outcome === 'failed') app.log.error({ err: explained(error) }, 'An interaction failed');
      if (outcome !== 'expired') await reply.refuse(apologyFor(error));
    } finally {
      clearTimeout(autoDeferTimer);
      if (!background.abandoned.aborted) deferredReplies.end(interaction.token);
      const ms = performance.now() - startedAt;
      this.onFinished(outcome, ms);
      app.log.debug({ type: interaction.type, ending: outcome, ms: Math.round(ms) }, 'Interaction');
    }
  }

  /** After this, every interaction is refused with a message that the bot is restarting. */
  close(): void {
    this.isClosed = true;
  }

  private async runWithinLimits(
    interaction: AnyInteraction,
    handle: () => Promise<void>,
  ): Promise<void> {
    if (this.isClosed) throw new JobError('stopping');
    const release = this.limiter.admit(interaction, this.app.jobs.long);
    await handle().finally(release);
  }
}

function classifyError(error: unknown): InteractionOutcome {
  if (
    hasCode(error, RESTJSONErrorCodes.UnknownInteraction, RESTJSONErrorCodes.InvalidWebhookToken)
  ) {
    return 'expired';
  }
  return error instanceof JobError && error.fault !== 'crashed' ? 'refused' : 'failed';
}
