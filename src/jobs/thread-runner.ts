import { createRequire } from 'node:module';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { awaitWithTimeout } from '../util/timeout.ts';
import {
  JobError,
  type JobLane,
  type TaskRunner,
  type TaskRunOptions,
  toJobError,
} from './runner.ts';
import { JobSemaphore } from './semaphore.ts';
import type { TaskInput, TaskName, TaskOutput, TaskProgress } from './tasks.ts';
import type { ThreadJob } from './thread.ts';
import { countLaneThreads, isMemoryShort, SHORT_LANE_THREADS } from './thread-counts.ts';

/** `setTimeout` fires at once if it is given a longer delay. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/**
 * On closing, how long to wait for pictures to finish decoding before their threads are terminated.
 */
const DECODE_GRACE_MS = 1500;

/** A thread keeps the memory that a heavy job needed, so in these lanes idle threads are shut down. */
const HEAVY_LANES: readonly JobLane[] = ['long', 'bulk', 'vision'];

interface ThreadPool {
  readonly lane: JobLane;
  readonly piscina: Piscina;
  runningJobs: number;
}

/** Runs tasks on this machine's worker threads. A lane's pool starts with its first job. */
export class ThreadRunner implements TaskRunner {
  private isClosed = false;
  /** By lane, except that a lane's low-priority jobs have threads of their own. */
  private readonly pools = new Map<string, ThreadPool>();
  /**
   * Jobs wait here rather than in Piscina's queue, because Piscina replaces a terminated thread
   * only when a new job is submitted.
   */
  private readonly semaphores: Record<JobLane, JobSemaphore>;
  /** Includes those that were aborted, for as long as their threads keep running. */
  private readonly visionJobs = new Set<Promise<unknown>>();

  constructor(
    private readonly maxThreads = 1,
    private readonly filename = createRequire(import.meta.url).resolve('#thread'),
  ) {
    const createSemaphore = (lane: JobLane): JobSemaphore =>
      new JobSemaphore(countLaneThreads(lane, maxThreads));
    this.semaphores = {
      utility: createSemaphore('utility'),
      vision: createSemaphore('vision'),
      milp: createSemaphore('milp'),
      quick: createSemaphore('quick'),
      long: createSemaphore('long'),
      bulk: createSemaphore('bulk'),
    };
  }

  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: TaskRunOptions<Name>,
  ): Promise<TaskOutput<Name>> {
    const { lane, signal } = options;
    const job = this.semaphores[lane].run(options, () => this.runNow(name, input, options));
    if (lane !== 'vision') return job;
    const ended = job.catch(() => {}).then((): boolean => this.visionJobs.delete(ended));
    this.visionJobs.add(ended);
    if (!signal) return job;
    // Aborting a vision job rejects at once, although its thread keeps running and keeps its slot.
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(toJobError(signal));
      signal.addEventListener('abort', abort);
      job.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    });
  }

  isHealthy(): boolean {
    return true;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await awaitWithTimeout(DECODE_GRACE_MS, Promise.all(this.visionJobs));
    await Promise.all([...this.pools.values()].map(({ piscina }) => piscina.destroy()));
  }

  private async runNow<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: TaskRunOptions<Name>,
  ): Promise<TaskOutput<Name>> {
    const { lane, limitMs, signal, onQueuePosition, onProgress } = options;
    if (this.isClosed) throw new JobError('stopping');
    if (signal?.aborted) throw toJobError(signal);

    // Aborting a running job makes the pool terminate its thread.
    const controller = new AbortController();
    const forwardAbort = (): void => controller.abort(signal && toJobError(signal));
    // A vision job is left to finish: terminating a thread inside the image decoder can crash the
    // process.
    if (lane !== 'vision') signal?.addEventListener('abort', forwardAbort);
    let timer: NodeJS.Timeout | undefined;
    const receive = (message: TaskProgress<Name> | null): void => {
      if (message !== null) {
        onProgress?.(message);
        return;
      }
      if (limitMs > MAX_TIMER_MS) return;
      timer = setTimeout(() => controller.abort(new JobError('overran')), limitMs);
    };
    const { port1: progressPort, port2: port } = new MessageChannel();
    progressPort.on('message', receive);
    if (HEAVY_LANES.includes(lane)) this.freeMemoryFor(lane);
    const pool = this.getPool(lane, options.isLowPriority);
    pool.runningJobs++;

    try {
      onQueuePosition?.(0);
      // sharp asks that the main thread load it too, so that its libraries outlive any one worker.
      if (lane === 'vision' || name === 'sketch') createRequire(import.meta.url)('sharp');
      const job: ThreadJob<Name> = { name, input, language: options.language, port };
      return await pool.piscina.run(job, { signal: controller.signal, transferList: [port] });
    } catch (cause) {
      // Deliver any progress that was sent but not yet received, since it is the job's only result.
      for (
        let pending = receiveMessageOnPort(progressPort);
        pending;
        pending = receiveMessageOnPort(progressPort)
      ) {
        receive(pending.message);
      }
      throw controller.signal.aborted
        ? controller.signal.reason
        : new JobError('crashed', { cause });
    } finally {
      pool.runningJobs--;
      progressPort.off('message', receive).close();
      clearTimeout(timer);
      signal?.removeEventListener('abort', forwardAbort);
    }
  }

  /** When memory is short, idle threads of the heavy lanes end now, before the next job needs it. */
  private freeMemoryFor(nextLane: JobLane): void {
    if (!isMemoryShort(this.maxThreads)) return;
    for (const [key, { lane, piscina, runningJobs }] of this.pools) {
      // A picture thread is slow to start, and the next picture reuses its memory.
      const isReused = lane === 'vision' && nextLane === 'vision';
      if (runningJobs > 0 || isReused || !HEAVY_LANES.includes(lane)) continue;
      this.pools.delete(key);
      void piscina.destroy();
    }
  }

  private getPool(lane: JobLane, isLowPriority = false): ThreadPool {
    // Low-priority jobs need the most memory, so they keep to the same threads. A picture's two
    // attempts are alike.
    const key = isLowPriority && lane !== 'vision' ? `${lane}, low priority` : lane;
    let pool = this.pools.get(key);
    if (!pool) {
      const piscina = new Piscina({
        filename: this.filename,
        minThreads: HEAVY_LANES.includes(lane) ? 0 : SHORT_LANE_THREADS,
        maxThreads: countLaneThreads(lane, this.maxThreads),
        idleTimeout: 30_000,
        // A thread that waits on atomics never runs its event loop, which is where the canvas frees
        // its memory.
        atomics: 'disabled',
        // Only Linux can lower the priority of one thread alone.
        niceIncrement: HEAVY_LANES.includes(lane) && process.platform === 'linux' ? 10 : 0,
        resourceLimits: { maxOldGenerationSizeMb: 384, maxYoungGenerationSizeMb: 8 },
      });
      // A thread that dies between jobs is replaced, and there is no caller to report the error to.
      piscina.on('error', () => {});
      pool = { lane, piscina, runningJobs: 0 };
      this.pools.set(key, pool);
    }
    return pool;
  }
}
