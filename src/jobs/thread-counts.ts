import { totalmem } from 'node:os';
import type { JobLane } from './runner.ts';

/** How many threads each lane may use. */

/**
 * The threads in each of the utility, milp, quick and bulk lanes. There are two, so that one large drawing or
 * one restarting thread does not block the lane.
 */
export const SHORT_LANE_THREADS = 2;

/** The memory that docs/hosting.md tells hosts to allow. `base` includes two long threads. */
const MEMORY_MB = { base: 768, extraLongThread: 512, visionThread: 256, heavyJob: 256 };

/** The memory of this process's container, if that has a limit, or else of the machine. */
const getMemoryLimitMb = (): number =>
  Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20;

const getBaseMemoryMb = (maxThreads: number): number =>
  MEMORY_MB.base + MEMORY_MB.extraLongThread * Math.max(0, maxThreads - 2);

/** Whether one more heavy job could take the process past what is set aside for it. */
export const isMemoryShort = (maxThreads: number): boolean =>
  process.memoryUsage.rss() / 2 ** 20 > getBaseMemoryMb(maxThreads) - MEMORY_MB.heavyJob;

/** `maxThreads` is the setting `NONOGRAM_THREADS`. Pictures get fewer if memory is short. */
export function countLaneThreads(
  lane: JobLane,
  maxThreads: number,
  memoryMb = getMemoryLimitMb(),
): number {
  if (lane === 'long') return maxThreads;
  if (lane !== 'vision') return SHORT_LANE_THREADS;
  const spareMb = memoryMb - getBaseMemoryMb(maxThreads);
  return Math.max(1, Math.min(maxThreads, Math.floor(spareMb / MEMORY_MB.visionThread)));
}
