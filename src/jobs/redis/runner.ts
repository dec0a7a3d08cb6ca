import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import {
  hasJobFault,
  JobError,
  type JobLane,
  type TaskRunner,
  type TaskRunOptions,
  toJobError,
} from '../runner.ts';
import type { TaskInput, TaskName, TaskOutput, TaskProgress } from '../tasks.ts';
import {
  CANCEL_CHANNEL,
  connectToRedis,
  decodeJobMessage,
  encodeJobMessage,
  type JobEvent,
  LOW_PRIORITY_LANES,
  toQueueName,
  WORKER_HEARTBEAT,
} from './protocol.ts';
import { RELEASE } from './release.ts';

const POLL_INTERVAL_MS = 1000;
/** A command that takes this long means that Redis is as good as down. */
const COMMAND_TIMEOUT_MS = 2000;
/** A job fails after this many polls in a row that find the job missing or no worker alive. */
const MAX_FAILED_POLLS = 3;

/** Runs tasks on `nonogram worker` processes, through BullMQ. */
export class RedisRunner implements TaskRunner {
  private readonly eventChannel = `nonogram:news:${randomUUID()}`;
  private readonly redis: Redis;
  private readonly subscriber: Redis;
  private readonly queues = new Map<string, Queue<string>>();
  private readonly listeners = new Map<string, (event: JobEvent) => void>();
  private isListening = false;

  constructor(
    url: string,
    private readonly log: Logger,
  ) {
    // With no offline queue, a command fails at once when Redis is down, so the user can be told.
    this.redis = connectToRedis(url, log, {
      enableOfflineQueue: false,
      commandTimeout: COMMAND_TIMEOUT_MS,
    });
    this.subscriber = connectToRedis(url, log, { autoResubscribe: false });
    this.subscriber.on('ready', async () => {
      this.isListening = await this.subscriber.subscribe(this.eventChannel).then(
        () => true,
        () => false,
      );
    });
    this.subscriber.on('close', () => {
      this.isListening = false;
      for (const [id, listener] of this.listeners) {
        listener({ id, kind: 'failed', fault: 'unavailable' });
      }
    });
    this.subscriber.on('message', (_, text) => {
      const event = decodeJobMessage<JobEvent>(text);
      const listener = this.listeners.get(event.id);
      // A job with no listener was cancelled just as a worker took it, so cancel it again.
      if (listener) listener(event);
      else if (event.kind === 'started') {
        this.redis.publish(CANCEL_CHANNEL, event.id).catch(() => {});
      }
    });
  }

  /**
   * Waits briefly for the connections. Resolves even if Redis is down, so that the bot still
   * starts.
   */
  async waitForConnection(): Promise<this> {
    for (let waited = 0; waited < COMMAND_TIMEOUT_MS && !this.isHealthy(); waited += 20) {
      await sleep(20);
    }
    return this;
  }

  isHealthy(): boolean {
    return this.isListening && this.redis.status === 'ready';
  }

  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: TaskRunOptions<Name>,
  ): Promise<TaskOutput<Name>> {
    const { lane, limitMs, language, signal, onQueuePosition, onProgress } = options;
    if (signal?.aborted) throw toJobError(signal);
    if (!this.isHealthy()) throw new JobError('unavailable');

    const id = randomUUID();
    const isLowPriority = options.isLowPriority && LOW_PRIORITY_LANES.includes(lane);
    const queue = this.getQueue(lane, isLowPriority);
    const findPosition = async (): Promise<number> => {
      const ahead = isLowPriority ? await this.getQueue(lane).getWaitingCount() : 0;
      const index = (await queue.getRanges(['wait'], 0, -1, true)).indexOf(id);
      return index < 0 ? 0 : ahead + index + 1;
    };
    const onWaiting = async (): Promise<void> => onQueuePosition?.(await findPosition());
    const finished = new AbortController();
    try {
      return await new Promise<TaskOutput<Name>>((resolve, reject) => {
        signal?.addEventListener('abort', () => reject(toJobError(signal)), {
          signal: finished.signal,
        });
        this.listeners.set(id, (event) => {
          // A worker that is too old to refuse the job is known by the way that it starts it.
          if (event.kind === 'started' && event.release !== RELEASE)
            reject(new JobError('otherRelease'));
          else if (event.kind === 'started') onQueuePosition?.(0);
          else if (event.kind === 'failed') reject(new JobError(event.fault));
          else if (event.kind === 'done') resolve(event.output as TaskOutput<Name>);
          else onProgress?.(event.output as TaskProgress<Name>);
        });
        queue
          .add(
            name,
            encodeJobMessage({
              name,
              input,
              limitMs,
              language,
              release: RELEASE,
              replyTo: this.eventChannel,
            }),
            {
              jobId: id,
              removeOnComplete: true,
              removeOnFail: true,
            },
          )
          .then(() => this.pollJob(queue, id, finished.signal, onWaiting))
          .then(reject, (cause: unknown) => reject(new JobError('unavailable', { cause })));
      });
    } catch (error) {
      if (hasJobFault(error, 'otherRelease'))
        this.log.error({ bot: RELEASE }, 'A worker is from another release. Upgrade them together');
      void Promise.allSettled([queue.remove(id), this.redis.publish(CANCEL_CHANNEL, id)]);
      throw error;
    } finally {
      this.listeners.delete(id);
      finished.abort();
    }
  }

  /** Workers overwrite each other's heartbeats, so this watches for long enough to see each one's. */
  async hasWorkerOfOtherRelease(): Promise<boolean> {
    const until = performance.now() + 1.2 * WORKER_HEARTBEAT.intervalMs;
    for (; performance.now() < until; await sleep(5)) {
      const release = await this.redis.get(WORKER_HEARTBEAT.key);
      if (release !== null && release !== RELEASE) return true;
    }
    return false;
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.queues.values()].map((queue) => queue.close()));
    this.redis.disconnect();
    this.subscriber.disconnect();
  }

  /**
   * Polls the job, and calls `onWaiting` while it is queued. Resolves with an error if the job is lost
   * or no worker of this release is alive, since no result can then arrive.
   */
  private async pollJob(
    queue: Queue<string>,
    id: string,
    signal: AbortSignal,
    onWaiting: () => Promise<void>,
  ): Promise<JobError> {
    for (let failedPolls = 0; ; ) {
      await sleep(POLL_INTERVAL_MS, undefined, { signal });
      const [state, heartbeat] = await Promise.all([
        queue.getJobState(id),
        this.redis.get(WORKER_HEARTBEAT.key),
      ]);
      if (state === 'waiting' && heartbeat === RELEASE) await onWaiting();
      const isLost = state !== 'waiting' && state !== 'active';
      failedPolls = isLost || heartbeat !== RELEASE ? failedPolls + 1 : 0;
      if (failedPolls < MAX_FAILED_POLLS) continue;
      if (isLost) return new JobError('crashed');
      return new JobError(heartbeat === null ? 'unavailable' : 'otherRelease');
    }
  }

  private getQueue(lane: JobLane, isLowPriority = false): Queue<string> {
    const name = toQueueName(lane, isLowPriority);
    let queue = this.queues.get(name);
    if (!queue) {
      queue = new Queue<string>(name, {
        connection: this.redis,
        skipVersionCheck: true,
        streams: { events: { maxLen: 100 } },
      });
      // The connection logs its own outages, and each affected job fails with its own error.
      queue.on('error', () => {});
      this.queues.set(name, queue);
    }
    return queue;
  }
}
