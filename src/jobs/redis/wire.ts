import { deserialize, serialize } from 'node:v8';
import { Redis, type RedisOptions } from 'ioredis';
import type { Logger } from 'pino';
import { type JobFault, type Lane, laneLabel } from '../runner.ts';
import type { TaskName } from '../tasks.ts';

/**
 * BullMQ queues the jobs, and gives a dead worker's job to another. News of a job goes back by
 * publish and subscribe, so that no picture is ever stored in Redis.
 */

export const queueName = (lane: Lane): string => `nonogram-${laneLabel(lane)}`;

/** Carries the id of each job that should stop. */
export const CANCEL_CHANNEL = 'nonogram:cancel';

/** Every worker keeps this key from expiring. A frozen one still has its connections, but no pulse. */
export const PULSE = { key: 'nonogram:pulse', everyMs: 1000, lastsMs: 2500 };

export interface QueuedJob {
  readonly name: TaskName;
  readonly input: unknown;
  readonly limitMs: number;
  /** The channel on which the bot that asked is listening. */
  readonly replyTo: string;
}

export type JobEvent = { readonly id: string } & (
  | { readonly kind: 'started' }
  | { readonly kind: 'progress' | 'done'; readonly output: unknown }
  | { readonly kind: 'failed'; readonly fault: JobFault }
);

/** Unlike JSON, this keeps bytes as bytes. */
export const pack = (value: QueuedJob | JobEvent): string => serialize(value).toString('base64');
export const unpack = <T extends QueuedJob | JobEvent>(text: string): T =>
  deserialize(Buffer.from(text, 'base64'));

/** A connection that keeps trying to come back, and logs only the start of each outage. */
export function connect(url: string, log: Logger, options: RedisOptions): Redis {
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
