import { deserialize, serialize } from 'node:v8';
import { Redis, type RedisOptions } from 'ioredis';
import type { Logger } from 'pino';
import type { Language } from '../../i18n/languages.ts';
import { type JobFault, type JobLane, toLaneLabel } from '../runner.ts';
import type { TaskName } from '../tasks.ts';

/**
 * What the bot and its workers share in order to communicate through Redis. BullMQ queues the jobs,
 * and gives a dead worker's job to another worker. A job's events, including its result, go back by
 * pub/sub, so that no rendered picture is ever stored in Redis.
 */

/**
 * Low-priority jobs have their own queue. BullMQ's priorities would order one queue, but could not
 * stop those jobs from taking all of a worker's threads.
 */
export const toQueueName = (lane: JobLane, isLowPriority = false): string =>
  `nonogram-${toLaneLabel(lane)}${isLowPriority ? '-low' : ''}`;

/** Only these lanes have a low-priority queue, since each queue costs a worker a connection. */
export const LOW_PRIORITY_LANES: readonly JobLane[] = ['vision', 'long', 'bulk'];

/** The pub/sub channel that carries the ids of jobs to cancel. */
export const CANCEL_CHANNEL = 'nonogram:cancel';

/**
 * Every worker keeps setting this key to its release. A frozen worker still has its connections, but stops
 * sending the heartbeat.
 */
export const WORKER_HEARTBEAT = { key: 'nonogram:pulse', intervalMs: 1000, ttlMs: 2500 };

export interface QueuedJob {
  readonly name: TaskName;
  readonly input: unknown;
  readonly limitMs: number;
  readonly language?: Language;
  /** The bot's release. Older ones send none. */
  readonly release?: string;
  /** The pub/sub channel on which the requesting bot listens for the job's events. */
  readonly replyTo: string;
}

export type JobEvent = { readonly id: string } & (
  | { readonly kind: 'started'; readonly release?: string }
  | { readonly kind: 'progress' | 'done'; readonly output: unknown }
  | { readonly kind: 'failed'; readonly fault: JobFault }
);

/** Uses V8's serialisation because, unlike JSON, it preserves byte arrays. */
export const encodeJobMessage = (value: QueuedJob | JobEvent): string =>
  serialize(value).toString('base64');
export const decodeJobMessage = <T extends QueuedJob | JobEvent>(text: string): T =>
  deserialize(Buffer.from(text, 'base64'));

/** Opens a connection that reconnects indefinitely, and logs only the start of each outage. */
export function connectToRedis(url: string, log: Logger, options: RedisOptions): Redis {
  const redis = new Redis(url, { retryStrategy: () => 500, ...options });
  let isDown = false;
  redis.on('ready', () => {
    isDown = false;
  });
  redis.on('error', (err) => {
    if (!isDown) log.warn({ err }, 'Redis cannot be reached');
    isDown = true;
  });
  return redis;
}
