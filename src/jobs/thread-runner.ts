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
import { countLaneThreads, SHORT_LANE_THREADS } from './thread-counts.ts';

/** `setTimeout` fires at once if it is given a longer delay. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/**
 * On closing, how long to wait for pictures to finish decoding before their threads are terminated.
 */
const DECODE_GRACE_MS = 1500;

/** Runs tasks on this machine's worker threads. A lane's pool starts with its first job. */
export class ThreadRunner implements TaskRunner {
  private isClosed = false;
  private readonly pools = new Map<JobLane, Piscina>();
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
    await Promise.all([...this.pools.values()].map((pool) => pool.destroy()));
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

    try {
      onQueuePosition?.(0);
      // sharp asks that the main thread load it too, so that its libraries outlive any one worker.
      if (lane === 'vision' || name === 'sketch') createRequire(import.meta.url)('sharp');
      const job: ThreadJob<Name> = { name, input, language: options.language, port };
      return await this.getPool(lane).run(job, { signal: controller.signal, transferList: [port] });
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
      progressPort.off('message', receive).close();
      clearTimeout(timer);
      signal?.removeEventListener('abort', forwardAbort);
    }
  }

  private getPool(lane: JobLane): Piscina {
    let pool = this.pools.get(lane);
    if (!pool) {
      const isBackground = lane === 'long' || lane === 'bulk';
      pool = new Piscina({
        filename: this.filename,
        // A thread keeps the memory that a heavy job needed, so in those lanes idle
        // threads are shut down.
        minThreads: isBackground || lane === 'vision' ? 0 : SHORT_LANE_THREADS,
        maxThreads: countLaneThreads(lane, this.maxThreads),
        idleTimeout: 30_000,
        // A thread that waits on atomics never runs its event loop, which is where the canvas frees
        // its memory.
        atomics: 'disabled',
        // Only Linux can lower the priority of one thread alone.
        niceIncrement: isBackground && process.platform === 'linux' ? 10 : 0,
        resourceLimits: { maxOldGenerationSizeMb: 384, maxYoungGenerationSizeMb: 8 },
      });
      // A thread that dies between jobs is replaced, and there is no caller to report the error to.
      pool.on('error', () => {});
      this.pools.set(lane, pool);
    }
    return pool;
  }
}
