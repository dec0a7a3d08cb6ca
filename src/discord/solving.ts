import { randomUUID } from 'node:crypto';
import { ButtonStyle, type MessageComponentInteraction } from 'discord.js';
import { isFault } from '../jobs/runner.ts';
import type { Puzzle } from '../puzzle/puzzle.ts';
import { sizeOf } from '../puzzle/puzzle.ts';
import type { Method, Outcome } from '../solver/outcome.ts';
import { progressText } from '../solver/verdict.ts';
import { button, row } from './components.ts';
import { type Call, customId } from './feature.ts';

/** A quick solve shows no progress at all, and a long one stays well within Discord's rate limits. */
const FIRST_NOTE_MS = 1000;
const NEXT_NOTE_MS = 2500;

/** Solves while the reply shows progress and a Cancel button. Gives nothing if it was cancelled. */
export async function solveInView(
  { interaction, reply, app }: Call,
  puzzle: Puzzle,
  method: Method,
): Promise<Outcome | undefined> {
  const key = randomUUID();
  const stopper = new AbortController();
  const began = performance.now();
  let soFar: Outcome | undefined;
  let timer: NodeJS.Timeout;

  const note = async (): Promise<void> => {
    const seconds = Math.round((performance.now() - began) / 1000);
    await reply
      .show({
        text: `Solving ${sizeOf(puzzle)}, ${seconds} s so far. ${progressText(soFar)}`,
        rows: [
          row(button('Cancel', customId('cancel', key, interaction.user.id), ButtonStyle.Danger)),
        ],
      })
      .catch((err: unknown) => app.log.warn({ err }, 'Could not show progress'));
    if (app.solving.has(key)) timer = setTimeout(note, NEXT_NOTE_MS);
  };

  app.solving.set(key, stopper);
  timer = setTimeout(note, FIRST_NOTE_MS);
  try {
    return await app.jobs.solve(
      { puzzle, method, first: false, timeoutMs: app.timeoutMs },
      {
        signal: stopper.signal,
        onProgress(outcome) {
          soFar = outcome;
        },
      },
    );
  } catch (error) {
    if (!isFault(error, 'cancelled')) throw error;
    return undefined;
  } finally {
    app.solving.delete(key);
    clearTimeout(timer);
  }
}

export async function cancelSolve(
  { interaction, reply, app }: Call<MessageComponentInteraction>,
  key: string,
  askerId: string,
): Promise<void> {
  if (interaction.user.id !== askerId)
    return reply.refuse('Only the person who asked can cancel this.');
  const stopper = app.solving.get(key);
  if (!stopper) return reply.refuse('That solve has already ended.');
  await reply.deferUpdate();
  stopper.abort();
}
