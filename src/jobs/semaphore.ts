import { AsyncResource } from 'node:async_hooks';
import { type JobScheduling, toJobError } from './runner.ts';

type Waiter = JobScheduling & { readonly grant: () => void; position?: number };

/** Low-priority jobs leave one slot free for the others, unless there is only one. */
export const countLowPrioritySlots = (slots: number): number => Math.max(1, slots - 1);

/**
 * A semaphore that tells each waiter its position in the queue. It is first come, first served,
 * except that low-priority jobs wait behind all the others.
 */
export class JobSemaphore {
  private readonly running = new Set<Waiter>();
  private waiting: Waiter[] = [];

  constructor(private readonly slots: number) {}

  /** Runs `work` once a slot is free. Aborting cancels the wait, but not work that has started. */
  run<T>(scheduling: JobScheduling, work: () => Promise<T>): Promise<T> {
    const { signal, isLowPriority, onQueuePosition } = scheduling;
    if (signal?.aborted) return Promise.reject(toJobError(signal));
    return new Promise((resolve, reject) => {
      const cancel = (): void => {
        this.waiting = this.waiting.filter((other) => other !== waiter);
        if (signal) reject(toJobError(signal));
        this.advance();
      };
      const runInSlot = async (): Promise<T> => {
        signal?.removeEventListener('abort', cancel);
        this.running.add(waiter);
        try {
          return await work();
        } finally {
          this.running.delete(waiter);
          this.advance();
        }
      };
      // Another job's end grants the slot, but the work keeps its own language and requester.
      const grant = AsyncResource.bind(() => resolve(runInSlot()));
      const waiter: Waiter = { isLowPriority, onQueuePosition, grant };
      signal?.addEventListener('abort', cancel);
      const passed = isLowPriority ? -1 : this.waiting.findIndex((other) => other.isLowPriority);
      this.waiting.splice(passed < 0 ? this.waiting.length : passed, 0, waiter);
      this.advance();
    });
  }

  /** Starts every job that can start, and tells the rest if their positions have changed. */
  private advance(): void {
    while (this.waiting.length > 0 && this.hasSlot(this.waiting[0])) this.waiting.shift()?.grant();
    for (const [index, waiter] of this.waiting.entries()) {
      if (waiter.position === index + 1) continue;
      waiter.position = index + 1;
      waiter.onQueuePosition?.(waiter.position);
    }
  }

  private hasSlot({ isLowPriority }: Waiter): boolean {
    if (this.running.size === this.slots) return false;
    if (!isLowPriority) return true;
    const lowPriority = [...this.running].filter((job) => job.isLowPriority);
    return lowPriority.length < countLowPrioritySlots(this.slots);
  }
}
