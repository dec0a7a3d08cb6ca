import type { JobRequester } from './requester.ts';
import type { JobLane, JobScheduling } from './runner.ts';
import { JobSemaphore } from './semaphore.ts';

/**
 * Lets each person have one job at a time in a lane, while their others wait here. Someone else's
 * job then finds a free thread, or waits for only one of theirs.
 */
export class PersonalQueues {
  private readonly queues = new Map<string, { readonly semaphore: JobSemaphore; jobs: number }>();

  async run<T>(
    requester: JobRequester | undefined,
    lane: JobLane,
    { signal, onQueuePosition }: JobScheduling,
    work: () => Promise<T>,
  ): Promise<T> {
    if (!requester) return work();
    const key = `${lane} ${requester.userId}`;
    const queue = this.queues.get(key) ?? { semaphore: new JobSemaphore(1), jobs: 0 };
    this.queues.set(key, queue);
    queue.jobs++;
    try {
      return await queue.semaphore.run({ signal, onQueuePosition }, work);
    } finally {
      if (--queue.jobs === 0) this.queues.delete(key);
    }
  }
}
