import { setTimeout as sleep } from 'node:timers/promises';
import { type Job, Queue, WaitingError, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import type { JobLane } from '../runner.ts';
import { countLowPrioritySlots } from '../semaphore.ts';
import { LOW_PRIORITY_LANES, toQueueName } from './protocol.ts';

/** Tasks run on other threads, so a worker that fails to renew its lock for this long is dead. */
const LOCK_DURATION_MS = 4000;
/** How often a low-priority job checks whether other jobs are still waiting. */
const TURN_POLL_INTERVAL_MS = 100;

export interface TakenJob {
  readonly id: string;
  readonly data: string;
  readonly isLowPriority?: boolean;
  /** Resolves when the job may go to the threads, or when the signal has aborted. */
  readonly waitForTurn?: (signal: AbortSignal) => Promise<void>;
}

/** Takes one lane's jobs from Redis, in order of priority, as this worker has threads for them. */
export class LaneConsumer {
  private readonly workers: Worker<string>[] = [];
  private queue: Queue | undefined;
  private isDraining = false;

  constructor(
    private readonly lane: JobLane,
    private readonly threads: number,
    private readonly redis: Redis,
    private readonly log: Logger,
    private readonly processJob: (job: TakenJob) => Promise<void>,
  ) {
    const worker = this.consume(toQueueName(lane), threads, processJob);
    if (LOW_PRIORITY_LANES.includes(lane)) this.consumeLowPriority(worker);
  }

  async waitUntilReady(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.waitUntilReady()));
  }

  /** Stops taking jobs, and resolves when those already taken have ended. */
  async drain(): Promise<void> {
    this.isDraining = true;
    await Promise.allSettled(this.workers.map((worker) => worker.pause()));
  }

  async close(): Promise<void> {
    await Promise.allSettled([
      ...this.workers.map((worker) => worker.close(true)),
      this.queue?.close(),
    ]);
  }

  private consumeLowPriority(normalWorker: Worker<string>): void {
    const queue = new Queue(normalWorker.name, { connection: this.redis, skipVersionCheck: true });
    this.queue = queue.on('error', (err) => this.log.debug({ err }, 'BullMQ failed'));
    const waitForTurn = async (signal: AbortSignal): Promise<void> => {
      while (!signal.aborted && !this.isDraining && (await queue.getWaitingCount()) > 0) {
        await sleep(TURN_POLL_INTERVAL_MS);
      }
      // This job is about to fill the only thread, so new jobs are left for other workers. A
      // pause that waits would drop a connection, and never ends if that is already down.
      if (this.threads === 1) await normalWorker.pause(true);
    };
    this.consume(toQueueName(this.lane, true), countLowPrioritySlots(this.threads), async (job) => {
      try {
        await this.processJob({ ...job, isLowPriority: true, waitForTurn });
      } finally {
        if (normalWorker.isPaused() && !this.isDraining) await normalWorker.resume();
      }
    });
  }

  private consume(
    queueName: string,
    concurrency: number,
    processJob: (job: TakenJob) => Promise<void>,
  ): Worker<string> {
    const take = async (job: Job<string>, token?: string): Promise<void> => {
      if (!worker.isPaused()) return processJob({ id: job.id ?? '', data: job.data });
      // A fetch that began before the pause can still bring a job. It goes back to the front.
      await job.moveToWait(token);
      throw new WaitingError();
    };
    const worker: Worker<string> = new Worker<string>(queueName, take, {
      connection: this.redis,
      concurrency,
      lockDuration: LOCK_DURATION_MS,
      stalledInterval: LOCK_DURATION_MS / 2,
      // A job that has stalled two workers may be what killed them, so it is not tried again.
      maxStalledCount: 1,
      runRetryDelay: 500,
    }).on('error', (err) => this.log.debug({ err }, 'BullMQ failed'));
    this.workers.push(worker);
    return worker;
  }
}
