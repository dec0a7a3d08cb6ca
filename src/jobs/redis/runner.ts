import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { faultOf, JobError, type Lane, type Runner, type RunOptions } from '../runner.ts';
import type { TaskInput, TaskName, TaskOutput } from '../tasks.ts';
import { CANCEL_CHANNEL, connect, type JobEvent, PULSE, pack, queueName, unpack } from './wire.ts';

const POLL_MS = 1000;
/** A command that takes this long means that Redis is as good as down. */
const COMMAND_MS = 2000;
/** Polls in a row that must find no job, or no worker, before it is believed. */
const STRIKES = 3;

/** Runs tasks on `nonogram worker` processes, by way of BullMQ. */
export class RedisRunner implements Runner {
  private readonly inbox = `nonogram:news:${randomUUID()}`;
  private readonly redis: Redis;
  private readonly subscriber: Redis;
  private readonly queues = new Map<Lane, Queue<string>>();
  private readonly listeners = new Map<string, (news: JobEvent) => void>();
  private isListening = false;

  constructor(url: string, log: Logger) {
    // With no offline queue, a command fails at once and the person can be told.
    this.redis = connect(url, log, { enableOfflineQueue: false, commandTimeout: COMMAND_MS });
    this.subscriber = connect(url, log, { autoResubscribe: false });
    this.subscriber.on('ready', async () => {
      this.isListening = await this.subscriber.subscribe(this.inbox).then(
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
      const news = unpack<JobEvent>(text);
      const listener = this.listeners.get(news.id);
      // A job that was cancelled just as a worker took it is cancelled again now.
      if (listener) listener(news);
      else if (news.kind === 'started') this.redis.publish(CANCEL_CHANNEL, news.id).catch(() => {});
    });
  }

  /** Gives the connections a moment. The bot starts whether or not Redis is there. */
  async connected(): Promise<this> {
    for (let waited = 0; waited < COMMAND_MS && !this.isHealthy(); waited += 20) await sleep(20);
    return this;
  }

  isHealthy(): boolean {
    return this.isListening && this.redis.status === 'ready';
  }

  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: RunOptions<Name>,
  ): Promise<TaskOutput<Name>> {
    const { lane, limitMs, signal, onPlace, onProgress } = options;
    if (signal?.aborted) throw faultOf(signal);
    if (!this.isHealthy()) throw new JobError('unavailable');

    const id = randomUUID();
    const queue = this.queue(lane);
    const over = new AbortController();
    try {
      return await new Promise<TaskOutput<Name>>((resolve, reject) => {
        signal?.addEventListener('abort', () => reject(faultOf(signal)), { signal: over.signal });
        this.listeners.set(id, (news) => {
          if (news.kind === 'started') onPlace?.(0);
          else if (news.kind === 'failed') reject(new JobError(news.fault));
          else (news.kind === 'done' ? resolve : onProgress)?.(news.output as TaskOutput<Name>);
        });
        queue
          .add(name, pack({ name, input, limitMs, replyTo: this.inbox }), {
            jobId: id,
            removeOnComplete: true,
            removeOnFail: true,
          })
          .then(() => this.watch(queue, id, over.signal, onPlace))
          .then(reject, (cause: unknown) => reject(new JobError('unavailable', { cause })));
      });
    } catch (error) {
      void Promise.allSettled([queue.remove(id), this.redis.publish(CANCEL_CHANNEL, id)]);
      throw error;
    } finally {
      this.listeners.delete(id);
      over.abort();
    }
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.queues.values()].map((queue) => queue.close()));
    this.redis.disconnect();
    this.subscriber.disconnect();
  }

  /** Reports the job's place, and ends with the reason if no news of it can ever come. */
  private async watch(
    queue: Queue<string>,
    id: string,
    signal: AbortSignal,
    onPlace?: (place: number) => void,
  ): Promise<JobError> {
    for (let strikes = 0; ; ) {
      await sleep(POLL_MS, undefined, { signal });
      const [state, pulse] = await Promise.all([queue.getJobState(id), this.redis.get(PULSE.key)]);
      if (state === 'waiting' && pulse !== null && onPlace) {
        onPlace((await queue.getRanges(['wait'], 0, -1, true)).indexOf(id) + 1);
      }
      const isLost = state !== 'waiting' && state !== 'active';
      strikes = isLost || pulse === null ? strikes + 1 : 0;
      if (strikes === STRIKES) return new JobError(isLost ? 'crashed' : 'unavailable');
    }
  }

  private queue(lane: Lane): Queue<string> {
    let queue = this.queues.get(lane);
    if (!queue) {
      queue = new Queue<string>(queueName(lane), {
        connection: this.redis,
        skipVersionCheck: true,
        streams: { events: { maxLen: 100 } },
      });
      // The connection logs its own outages, and each job learns of them by its own failure.
      queue.on('error', () => {});
      this.queues.set(lane, queue);
    }
    return queue;
  }
}
