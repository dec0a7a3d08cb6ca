import { faultOf, type Hooks } from './runner.ts';

type Waiter = Pick<Hooks<never>, 'onPlace'> & { readonly grant: () => void };

/** A first-come, first-served semaphore that tells each waiter its position in the queue. */
export class Slots {
  private readonly waiting = new Set<Waiter>();

  constructor(private freeSlots: number) {}

  /** Runs `work` once a slot is free. Aborting cancels the wait, but not work that has started. */
  async use<T>(
    { signal, onPlace }: Omit<Hooks<never>, 'onProgress'>,
    work: () => Promise<T>,
  ): Promise<T> {
    if (signal?.aborted) throw faultOf(signal);
    if (this.freeSlots > 0) this.freeSlots--;
    else await this.wait(signal, onPlace);
    try {
      return await work();
    } finally {
      const [next] = this.waiting;
      if (next) next.grant();
      else this.freeSlots++;
    }
  }

  private wait(signal: AbortSignal | undefined, onPlace: Waiter['onPlace']): Promise<void> {
    return new Promise((resolve, reject) => {
      const leaveQueue = (): void => {
        signal?.removeEventListener('abort', leaveQueue);
        this.waiting.delete(waiter);
        let position = 0;
        for (const other of this.waiting) other.onPlace?.(++position);
        if (signal?.aborted) reject(faultOf(signal));
        else resolve();
      };
      const waiter = { onPlace, grant: leaveQueue };
      signal?.addEventListener('abort', leaveQueue);
      this.waiting.add(waiter);
      onPlace?.(this.waiting.size);
    });
  }
}
