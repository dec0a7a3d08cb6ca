import { type JobHooks, toJobError } from './runner.ts';

type Waiter = Pick<JobHooks<never>, 'onQueuePosition'> & { readonly grant: () => void };

/** A first-come, first-served semaphore that tells each waiter its position in the queue. */
export class JobSemaphore {
  private readonly waiting = new Set<Waiter>();

  constructor(private freeSlots: number) {}

  /** Runs `work` once a slot is free. Aborting cancels the wait, but not work that has started. */
  async run<T>(
    { signal, onQueuePosition }: Omit<JobHooks<never>, 'onProgress'>,
    work: () => Promise<T>,
  ): Promise<T> {
    if (signal?.aborted) throw toJobError(signal);
    if (this.freeSlots > 0) this.freeSlots--;
    else await this.wait(signal, onQueuePosition);
    try {
      return await work();
    } finally {
      const [next] = this.waiting;
      if (next) next.grant();
      else this.freeSlots++;
    }
  }

  private wait(
    signal: AbortSignal | undefined,
    onQueuePosition: Waiter['onQueuePosition'],
  ): Promise<void> {
    return new Promise((resolve, reject) => {
      const leaveQueue = (): void => {
        signal?.removeEventListener('abort', leaveQueue);
        this.waiting.delete(waiter);
        let position = 0;
        for (const other of this.waiting) other.onQueuePosition?.(++position);
        if (signal?.aborted) reject(toJobError(signal));
        else resolve();
      };
      const waiter = { onQueuePosition, grant: leaveQueue };
      signal?.addEventListener('abort', leaveQueue);
      this.waiting.add(waiter);
      onQueuePosition?.(this.waiting.size);
    });
  }
}
