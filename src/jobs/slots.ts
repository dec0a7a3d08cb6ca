import { faultOf, type Hooks } from './runner.ts';

type Waiter = Pick<Hooks<never>, 'onPlace'> & { readonly grant: () => void };

/** A fixed number of slots, given out in order of asking, with each waiter told its place. */
export class Slots {
  private readonly waiting = new Set<Waiter>();

  constructor(private free: number) {}

  /** Runs the work in a slot. Aborting gives up the wait, but not work that has begun. */
  async use<T>(
    { signal, onPlace }: Omit<Hooks<never>, 'onProgress'>,
    work: () => Promise<T>,
  ): Promise<T> {
    if (signal?.aborted) throw faultOf(signal);
    if (this.free > 0) this.free--;
    else await this.wait(signal, onPlace);
    try {
      return await work();
    } finally {
      const [next] = this.waiting;
      if (next) next.grant();
      else this.free++;
    }
  }

  private wait(signal: AbortSignal | undefined, onPlace: Waiter['onPlace']): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        signal?.removeEventListener('abort', leave);
        this.waiting.delete(waiter);
        let place = 0;
        for (const other of this.waiting) other.onPlace?.(++place);
        if (signal?.aborted) reject(faultOf(signal));
        else resolve();
      };
      const waiter = { onPlace, grant: leave };
      signal?.addEventListener('abort', leave);
      this.waiting.add(waiter);
      onPlace?.(this.waiting.size);
    });
  }
}
