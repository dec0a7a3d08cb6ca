import { randomUUID } from 'node:crypto';
import { ButtonStyle, type MessageComponentInteraction } from 'discord.js';
import { buildActionRow, buildButton } from '../../src/discord/components.ts';
import { buildCustomId } from '../../src/discord/custom-id.ts';
import { CANCEL_HANDLER_NAME } from '../../src/discord/deferred-replies.ts';
import { joinSentences, type Message, msg } from '../../src/i18n/message.ts';
import { t } from '../../src/i18n/translate.ts';
import type { MethodRequest } from '../../src/jobs/milp-first.ts';
import { hasJobFault, type JobHooks } from '../../src/jobs/runner.ts';
import type { SearchInput, SearchTask } from '../../src/jobs/searches.ts';
import type { TaskOutput } from '../../src/jobs/tasks.ts';
import { formatPuzzleSize } from '../../src/puzzle/puzzle.ts';
import type { SolveOutcome } from '../../src/solver/outcome.ts';
import { describeSolveProgress } from '../../src/solver/outcome-text.ts';
import { type CommandContext, getPlayer } from '../command.ts';
import { describeQueuePosition } from './queue-text.ts';

/** Runs a job while the reply shows its position in the queue, or its progress. */

/**
 * A quick solve shows no progress at all, and a long one stays well within Discord's rate limits.
 */
const FIRST_UPDATE_DELAY_MS = 1000;
const UPDATE_INTERVAL_MS = 2500;

/** Solves while the reply shows progress and a Cancel button. Returns undefined if cancelled. */
export function solveWithProgress(
  context: CommandContext,
  request: Omit<MethodRequest, 'first'>,
): Promise<SolveOutcome | undefined> {
  const size = formatPuzzleSize(request.puzzle);
  return runWithProgress<SolveOutcome>(
    context,
    (hooks) => context.app.jobs.solve({ ...request, first: false }, getPlayer(context), hooks),
    (seconds, soFar) =>
      joinSentences([
        // Translators: {size} is like “15×20”, and “s” is short for seconds.
        msg('Solving {size}, {seconds} s so far.', { size, seconds }),
        describeSolveProgress(soFar),
      ]),
  );
}

/** Runs a job while the reply shows progress and a Cancel button. Returns undefined if cancelled. */
export async function runWithProgress<Output, Progress = Output>(
  context: CommandContext,
  job: (hooks: JobHooks<Progress>) => Promise<Output>,
  describeProgress: (seconds: number, soFar?: Progress) => Message,
): Promise<Output | undefined> {
  const { interaction, reply, app } = context;
  const key = randomUUID();
  const controller = new AbortController();
  const state: { place: number; since: number; soFar?: Progress } = {
    place: 0,
    since: performance.now(),
  };
  const rows = [
    buildActionRow(
      buildButton(
        t('Cancel'),
        buildCustomId(CANCEL_HANDLER_NAME, key, interaction.user.id),
        ButtonStyle.Danger,
      ),
    ),
  ];

  app.cancellableJobs.set(key, controller);
  const stopUpdates = startProgressUpdates(context, () => {
    const seconds = Math.round((performance.now() - state.since) / 1000);
    const status =
      state.place > 0 ? describeQueuePosition(state.place) : describeProgress(seconds, state.soFar);
    return reply.show({ text: t(status), rows });
  });
  try {
    return await job({
      signal: controller.signal,
      onQueuePosition: (place) => Object.assign(state, { place, since: performance.now() }),
      onProgress: (soFar) => Object.assign(state, { soFar }),
    });
  } catch (error) {
    if (!hasJobFault(error, 'cancelled')) throw error;
    return undefined;
  } finally {
    app.cancellableJobs.delete(key);
    stopUpdates();
  }
}

/** Runs a job, showing its position if it has to queue. */
export async function runWithQueueStatus<T>(
  context: CommandContext,
  job: (hooks: Pick<JobHooks<never>, 'onQueuePosition'>) => Promise<T>,
): Promise<T> {
  const state = { place: 0 };
  const stopUpdates = startProgressUpdates(context, async () => {
    if (state.place > 0) await context.reply.show({ text: t(describeQueuePosition(state.place)) });
  });
  try {
    return await job({
      onQueuePosition: (place) => Object.assign(state, { place }),
    });
  } finally {
    stopUpdates();
  }
}

export function searchWithQueueStatus<Name extends SearchTask>(
  context: CommandContext,
  name: Name,
  input: SearchInput<Name>,
): Promise<TaskOutput<Name>> {
  return runWithQueueStatus(context, (hooks) =>
    context.app.jobs.search(name, input, getPlayer(context), hooks),
  );
}

/** Calls `showUpdate` at intervals, and returns a function that stops the updates. */
function startProgressUpdates(
  { app }: CommandContext,
  showUpdate: () => Promise<void>,
): () => void {
  const update = async (): Promise<void> => {
    await app.background.run('Could not show progress', showUpdate());
    timer &&= setTimeout(update, UPDATE_INTERVAL_MS);
  };
  let timer: NodeJS.Timeout | undefined = setTimeout(update, FIRST_UPDATE_DELAY_MS);
  return () => {
    clearTimeout(timer);
    timer = undefined;
  };
}

export async function cancelJob(
  { interaction, reply, app }: CommandContext<MessageComponentInteraction>,
  key: string,
  requesterId: string,
): Promise<void> {
  if (interaction.user.id !== requesterId) {
    return reply.refuse(t('Only the person who asked can cancel this.'));
  }
  const controller = app.cancellableJobs.get(key);
  if (!controller) return reply.refuse(t('That has already ended.'));
  await reply.deferUpdate();
  controller.abort();
}
