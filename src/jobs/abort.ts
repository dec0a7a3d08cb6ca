import { toJobError } from './runner.ts';

/** Runs `work` with a controller that aborts, with a `JobError`, when any of the signals does. */
export async function runAbortable<T>(
  optionalSignals: readonly (AbortSignal | undefined)[],
  work: (controller: AbortController) => Promise<T>,
): Promise<T> {
  const signals = optionalSignals.filter((signal) => signal !== undefined);
  const aborted = signals.find((signal) => signal.aborted);
  if (aborted) throw toJobError(aborted);
  const controller = new AbortController();
  function abort(this: AbortSignal): void {
    controller.abort(toJobError(this));
  }
  for (const signal of signals) signal.addEventListener('abort', abort);
  try {
    return await work(controller);
  } finally {
    for (const signal of signals) signal.removeEventListener('abort', abort);
  }
}
