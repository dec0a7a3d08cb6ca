import { type Interaction, RESTJSONErrorCodes } from 'discord.js';
import type { Logger } from 'pino';
import { matchLanguage } from '../i18n/languages.ts';
import { withLanguage } from '../i18n/translate.ts';
import type { JobService } from '../jobs/job-service.ts';
import { withRequester } from '../jobs/requester.ts';
import { JobError } from '../jobs/runner.ts';
import { describeErrorForUser, explainStoreError } from '../store/errors.ts';
import type { BackgroundWork } from './background-work.ts';
import { getSelectedValues } from './components.ts';
import type { DeferredReplyTracker } from './deferred-replies.ts';
import { InteractionLimiter } from './interaction-limiter.ts';
import { InteractionReply } from './reply.ts';
import { createInteractionRetryPolicy, hasDiscordErrorCode, isTransientError } from './retry.ts';
import { handleAutocomplete, routeInteraction } from './router.ts';
import type { AnyInteraction, InteractionRoutes } from './routes.ts';

/**
 * An interaction that has had no response by this time, perhaps because the store is hanging, is
 * deferred automatically. Otherwise it would miss Discord's three-second deadline.
 */
const AUTO_DEFER_MS = 2000;

export type InteractionOutcome = 'answered' | 'refused' | 'expired' | 'failed';

interface DispatcherServices {
  readonly log: Logger;
  readonly jobs: JobService;
  readonly background: BackgroundWork;
  readonly now: () => number;
}

/** Routes interactions, or refuses them under load. It is the bot's only error boundary. */
export class InteractionDispatcher<App extends DispatcherServices> {
  private readonly limiter = new InteractionLimiter();
  private isClosed = false;
  /**
   * The component interactions being handled, each keyed by its user, message, custom id and
   * values.
   */
  private readonly activeClicks = new Set<string>();

  constructor(
    private readonly app: App,
    private readonly routes: InteractionRoutes<App>,
    private readonly deferredReplies: DeferredReplyTracker,
    private readonly onFinished: (outcome: InteractionOutcome, ms: number) => void,
  ) {}

  /** Handles the interaction in the language of the person who made it, and counts its jobs against them. */
  receive(interaction: Interaction): Promise<void> {
    const { user, guildId, locale } = interaction;
    return withRequester({ userId: user.id, guildId }, () =>
      withLanguage(matchLanguage(locale), () => this.dispatch(interaction)),
    );
  }

  private async dispatch(interaction: Interaction): Promise<void> {
    if (interaction.isAutocomplete()) return handleAutocomplete(this.routes, interaction);
    if (!interaction.isMessageComponent()) return this.handle(interaction);

    // The second click of a double click is acknowledged and otherwise ignored.
    const { user, message, customId } = interaction;
    const clickKey = [user.id, message.id, customId, ...getSelectedValues(interaction)].join(' ');
    if (this.activeClicks.has(clickKey)) return void (await interaction.deferUpdate());
    this.activeClicks.add(clickKey);
    return this.handle(interaction).finally(() => this.activeClicks.delete(clickKey));
  }

  private async handle(interaction: AnyInteraction): Promise<void> {
    const { app, deferredReplies } = this;
    const startedAt = performance.now();
    const { background } = app;
    const retryPolicy = createInteractionRetryPolicy(app.now, background.abortSignal);
    const reply: InteractionReply = new InteractionReply(
      interaction,
      () => deferredReplies.track({ token: interaction.token, language: reply.language }),
      retryPolicy,
    );
    const autoDeferTimer = setTimeout(
      () => background.run('Could not acknowledge in time', reply.autoDefer()),
      AUTO_DEFER_MS,
    );
    let outcome: InteractionOutcome = 'answered';
    try {
      await this.runWithinLimits(interaction, async () =>
        routeInteraction(this.routes, { interaction, reply, app }),
      );
    } catch (error) {
      outcome =
        isTransientError(error) && !retryPolicy.shouldRetry() ? 'expired' : classifyError(error);
      // During shutdown, leave the deferred reply for the next process to finish.
      if (background.abortSignal.aborted) return;
      if (outcome === 'failed')
        app.log.error({ err: explainStoreError(error) }, 'An interaction failed');
      if (outcome !== 'expired') await reply.refuse(describeErrorForUser(error));
    } finally {
      clearTimeout(autoDeferTimer);
      if (!background.abortSignal.aborted) deferredReplies.untrack(interaction.token);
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
    const release = this.limiter.acquire(interaction, this.app.jobs.longJobCount);
    await handle().finally(release);
  }
}

function classifyError(error: unknown): InteractionOutcome {
  if (
    hasDiscordErrorCode(
      error,
      RESTJSONErrorCodes.UnknownInteraction,
      RESTJSONErrorCodes.InvalidWebhookToken,
    )
  ) {
    return 'expired';
  }
  return error instanceof JobError && error.fault !== 'crashed' ? 'refused' : 'failed';
}
