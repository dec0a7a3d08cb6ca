import { type Job, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { awaitWithTimeout } from '../../util/timeout.ts';
import { JOB_LANES, JobError, type JobLane, type TaskRunner } from '../runner.ts';
import type { TaskInput, TaskName } from '../tasks.ts';
import { countLaneThreads } from '../thread-runner.ts';
import {
  CANCEL_CHANNEL,
  connectToRedis,
  decodeJobMessage,
  encodeJobMessage,
  type JobEvent,
  type QueuedJob,
  toQueueName,
  WORKER_HEARTBEAT,
} from './protocol.ts';

/** Tasks run on other threads, so a worker that fails to renew its lock for this long is dead. */
const LOCK_DURATION_MS = 4000;
/** On stopping, jobs get this long to finish. The rest are left for another worker. */
const DRAIN_TIMEOUT_MS = 3000;

/** Takes jobs from Redis and runs them on local threads. */
export class RedisWorker {
  private readonly redis: Redis;
  private readonly subscriber: Redis;
  private readonly workers: Worker<string>[];
  private readonly running = new Map<string, AbortController>();
  private readonly heartbeatTimer = setInterval(
    () => this.sendHeartbeat(),
    WORKER_HEARTBEAT.intervalMs,
  );
  private isClosed = false;

  constructor(
    url: string,
    private readonly runner: TaskRunner,
    longThreads: number,
    private readonly log: Logger,
  ) {
    this.redis = connectToRedis(url, log, { maxRetriesPerRequest: null });
    this.subscriber = connectToRedis(url, log, { maxRetriesPerRequest: null });
    this.redis.on('ready', () => this.sendHeartbeat());
    this.subscriber.on('message', (_, id) => this.running.get(id)?.abort());
    this.workers = JOB_LANES.map((lane) =>
      new Worker<string>(toQueueName(lane), (job) => this.processJob(lane, job), {
        connection: this.redis,
        concurrency: countLaneThreads(lane, longThreads),
        lockDuration: LOCK_DURATION_MS,
        stalledInterval: LOCK_DURATION_MS / 2,
        // A job that has stalled two workers may be what killed them, so it is not tried again.
        maxStalledCount: 1,
        runRetryDelay: 500,
      }).on('error', (err) => log.debug({ err }, 'BullMQ failed')),
    );
  }

  /** Resolves once the worker is taking jobs. Keeps waiting for as long as Redis is down. */
  async waitUntilReady(): Promise<void> {
    await Promise.all([
      this.subscriber.subscribe(CANCEL_CHANNEL),
      ...this.workers.map((worker) => worker.waitUntilReady()),
    ]);
  }

  isHealthy(): boolean {
    return this.redis.status === 'ready';
  }

  async close(): Promise<void> {
    await awaitWithTimeout(
      DRAIN_TIMEOUT_MS,
      Promise.allSettled(this.workers.map((worker) => worker.pause())),
    );
    clearInterval(this.heartbeatTimer);
    this.isClosed = true;
    await awaitWithTimeout(
      DRAIN_TIMEOUT_MS,
      Promise.allSettled(this.workers.map((worker) => worker.close(true))),
    );
    this.redis.disconnect();
    this.subscriber.disconnect();
  }

  private sendHeartbeat(): void {
    if (this.isHealthy())
      this.redis.set(WORKER_HEARTBEAT.key, '', 'PX', WORKER_HEARTBEAT.ttlMs).catch(() => {});
  }

  private async processJob(lane: JobLane, { id = '', data }: Job<string>): Promise<void> {
    const { name, input, limitMs, replyTo } = decodeJobMessage<QueuedJob>(data);
    const controller = new AbortController();
    const publish = async (event: JobEvent): Promise<void> => {
      if (this.isClosed) return;
      const listeners = await this.redis
        .publish(replyTo, encodeJobMessage(event))
        .catch(() => undefined);
      // Nobody is subscribed, so the bot that asked for the job has gone.
      if (listeners === 0) controller.abort();
    };

    this.running.set(id, controller);
    try {
      void publish({ id, kind: 'started' });
      const output = await this.runner.run<TaskName>(name, input as TaskInput<TaskName>, {
        lane,
        limitMs,
        signal: controller.signal,
        onProgress: (partial) => void publish({ id, kind: 'progress', output: partial }),
      });
      await publish({ id, kind: 'done', output });
    } catch (error) {
      const fault = error instanceof JobError ? error.fault : 'crashed';
      if (fault === 'crashed' && !this.isClosed) {
        this.log.error({ err: error, task: name }, 'A job failed');
      }
      await publish({ id, kind: 'failed', fault });
    } finally {
      this.running.delete(id);
    }
  }
}
