import { randomUUID } from 'node:crypto';
import { ButtonStyle, type MessageComponentInteraction } from 'discord.js';
import { button, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { CANCEL } from '../../src/discord/deferred-replies.ts';
import type { Asker } from '../../src/jobs/quota.ts';
import { type Hooks, isFault } from '../../src/jobs/runner.ts';
import type { Search, Untimed } from '../../src/jobs/searches.ts';
import type { TaskOutput } from '../../src/jobs/tasks.ts';
import { sizeOf } from '../../src/puzzle/puzzle.ts';
import type { SolveOutcome } from '../../src/solver/outcome.ts';
import { progressText } from '../../src/solver/verdict.ts';
import { type Call, playerOf } from '../command.ts';

/**
 * A quick solve shows no progress at all, and a long one stays well within Discord's rate limits.
 */
const FIRST_NOTE_MS = 1000;
const NEXT_NOTE_MS = 2500;

const placeText = (place: number): string =>
  `Waiting for a free solver. Yours is number ${place} in the queue.`;

/** Solves while the reply shows progress and a Cancel button. Gives nothing if it was cancelled. */
export async function solveInView(
  call: Call,
  request: Omit<Untimed<'solve'>, 'first'>,
): Promise<SolveOutcome | undefined> {
  const { interaction, reply, app } = call;
  const key = randomUUID();
  const stopper = new AbortController();
  const state: { place: number; since: number; soFar?: SolveOutcome } = {
    place: 0,
    since: performance.now(),
  };
  const rows = [
    row(button('Cancel', customId(CANCEL, key, interaction.user.id), ButtonStyle.Danger)),
  ];

  app.solving.set(key, stopper);
  const stopNotes = keepNoting(call, () => {
    const seconds = Math.round((performance.now() - state.since) / 1000);
    const text =
      state.place > 0
        ? placeText(state.place)
        : `Solving ${sizeOf(request.puzzle)}, ${seconds} s so far. ${progressText(state.soFar)}`;
    return reply.show({ text, rows });
  });
  try {
    return await app.jobs.solve({ ...request, first: false }, playerOf(call), {
      signal: stopper.signal,
      onPlace: (place) => Object.assign(state, { place, since: performance.now() }),
      onProgress: (soFar) => Object.assign(state, { soFar }),
    });
  } catch (error) {
    if (!isFault(error, 'cancelled')) throw error;
    return undefined;
  } finally {
    app.solving.delete(key);
    stopNotes();
  }
}

/** Runs a job for this person, telling them their place if they have to queue. */
export async function inQueue<T>(
  call: Call,
  job: (asker: Asker, hooks: Pick<Hooks<never>, 'onPlace'>) => Promise<T>,
): Promise<T> {
  const state = { place: 0 };
  const stopNotes = keepNoting(call, async () => {
    if (state.place > 0) await call.reply.show({ text: placeText(state.place) });
  });
  try {
    return await job(playerOf(call), { onPlace: (place) => Object.assign(state, { place }) });
  } finally {
    stopNotes();
  }
}

export function searchInView<Name extends Search>(
  call: Call,
  name: Name,
  input: Untimed<Name>,
): Promise<TaskOutput<Name>> {
  return inQueue(call, (asker, hooks) => call.app.jobs.search(name, input, asker, hooks));
}

/** Shows a note every so often, until the function that it gives is called. */
function keepNoting({ app }: Call, note: () => Promise<void>): () => void {
  const again = async (): Promise<void> => {
    await app.background.run('Could not show progress', note());
    timer &&= setTimeout(again, NEXT_NOTE_MS);
  };
  let timer: NodeJS.Timeout | undefined = setTimeout(again, FIRST_NOTE_MS);
  return () => {
    clearTimeout(timer);
    timer = undefined;
  };
}

export async function cancelSolve(
  { interaction, reply, app }: Call<MessageComponentInteraction>,
  key: string,
  askerId: string,
): Promise<void> {
  if (interaction.user.id !== askerId) {
    return reply.refuse('Only the person who asked can cancel this.');
  }
  const stopper = app.solving.get(key);
  if (!stopper) return reply.refuse('That solve has already ended.');
  await reply.deferUpdate();
  stopper.abort();
}
