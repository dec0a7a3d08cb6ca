import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { awaitWithTimeout } from '../../util/timeout.ts';
import { JOB_LANES, JobError, type JobLane, type TaskRunner } from '../runner.ts';
import type { TaskInput, TaskName } from '../tasks.ts';
import { countLaneThreads } from '../thread-counts.ts';
import { LaneConsumer, type TakenJob } from './lane-consumer.ts';
import {
  CANCEL_CHANNEL,
  connectToRedis,
  decodeJobMessage,
  encodeJobMessage,
  type JobEvent,
  type QueuedJob,
  WORKER_HEARTBEAT,
} from './protocol.ts';
import { RELEASE } from './release.ts';

/** On stopping, jobs get this long to finish. The rest are left for another worker. */
const DRAIN_TIMEOUT_MS = 3000;

/** Takes jobs from Redis and runs them on local threads. */
export class RedisWorker {
  private readonly redis: Redis;
  private readonly subscriber: Redis;
  private readonly consumers: LaneConsumer[];
  private readonly running = new Map<string, AbortController>();
  private readonly heartbeatTimer = setInterval(
    () => this.sendHeartbeat(),
    WORKER_HEARTBEAT.intervalMs,
  );
  private isClosed = false;

  constructor(
    url: string,
    private readonly runner: TaskRunner,
    maxThreads: number,
    private readonly log: Logger,
  ) {
    this.redis = connectToRedis(url, log, { maxRetriesPerRequest: null });
    this.subscriber = connectToRedis(url, log, { maxRetriesPerRequest: null });
    this.redis.on('ready', () => this.sendHeartbeat());
    this.subscriber.on('message', (_, id) => this.running.get(id)?.abort());
    this.consumers = JOB_LANES.map(
      (lane) =>
        new LaneConsumer(lane, countLaneThreads(lane, maxThreads), this.redis, log, (job) =>
          this.processJob(lane, job),
        ),
    );
  }

  /** Resolves once the worker is taking jobs. Keeps waiting for as long as Redis is down. */
  async waitUntilReady(): Promise<void> {
    await Promise.all([
      this.subscriber.subscribe(CANCEL_CHANNEL),
      ...this.consumers.map((consumer) => consumer.waitUntilReady()),
    ]);
  }

  isHealthy(): boolean {
    return this.redis.status === 'ready';
  }

  async close(): Promise<void> {
    await awaitWithTimeout(
      DRAIN_TIMEOUT_MS,
      Promise.allSettled(this.consumers.map((consumer) => consumer.drain())),
    );
    clearInterval(this.heartbeatTimer);
    this.isClosed = true;
    await awaitWithTimeout(
      DRAIN_TIMEOUT_MS,
      Promise.allSettled(this.consumers.map((consumer) => consumer.close())),
    );
    this.redis.disconnect();
    this.subscriber.disconnect();
  }

  private sendHeartbeat(): void {
    if (this.isHealthy())
      this.redis.set(WORKER_HEARTBEAT.key, RELEASE, 'PX', WORKER_HEARTBEAT.ttlMs).catch(() => {});
  }

  private async processJob(lane: JobLane, job: TakenJob): Promise<void> {
    const { id, data, isLowPriority, waitForTurn } = job;
    const { name, input, limitMs, language, release, replyTo } = decodeJobMessage<QueuedJob>(data);
    const controller = new AbortController();
    const publish = async (event: JobEvent): Promise<void> => {
      if (this.isClosed) return;
      const listeners = await this.redis
        .publish(replyTo, encodeJobMessage(event))
        .catch(() => undefined);
      // Nobody is subscribed, so the bot that asked for the job has gone.
      if (listeners === 0) controller.abort();
    };

    if (release !== RELEASE) {
      this.log.error(
        { bot: release, worker: RELEASE },
        'Refused a job from a bot of another release',
      );
      // A bot that sends no release knows no such fault.
      return publish({ id, kind: 'failed', fault: release ? 'otherRelease' : 'unavailable' });
    }

    this.running.set(id, controller);
    try {
      await waitForTurn?.(controller.signal);
      const output = await this.runner.run<TaskName>(name, input as TaskInput<TaskName>, {
        lane,
        limitMs,
        language,
        isLowPriority,
        signal: controller.signal,
        onQueuePosition: (position) => {
          if (position === 0) void publish({ id, kind: 'started', release: RELEASE });
        },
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
