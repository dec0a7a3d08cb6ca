import { createRequire } from 'node:module';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { waitAtMost } from '../util/timeout.ts';
import { faultOf, JobError, type Lane, type Runner, type RunOptions } from './runner.ts';
import { Slots } from './slots.ts';
import type { TaskInput, TaskName, TaskOutput } from './tasks.ts';
import type { ThreadJob } from './thread.ts';

/** Two, so that one large drawing or one restarting thread does not stop a short lane. */
export const SHORT_THREADS = 2;

/** Pictures are read one at a time, which bounds the memory that they take. */
export const threadsIn = (lane: Lane, longThreads: number): number =>
  ({ utility: SHORT_THREADS, vision: 1, quick: SHORT_THREADS, long: longThreads })[lane];

/** A longer timer would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** At a close, the time for a picture to get past its decoder before its thread is ended. */
const DECODE_MS = 1500;

/** Runs tasks on this machine's worker threads. A lane's pool starts with its first job. */
export class ThreadRunner implements Runner {
  private isClosed = false;
  private readonly pools = new Map<Lane, Piscina>();
  /** Jobs wait here and not in the pool, which replaces a terminated thread only for a new job. */
  private readonly slots: Record<Lane, Slots>;

  constructor(
    private readonly longThreads = 1,
    private readonly filename = createRequire(import.meta.url).resolve('#thread'),
  ) {
    const slotsIn = (lane: Lane): Slots => new Slots(threadsIn(lane, longThreads));
    this.slots = {
      utility: slotsIn('utility'),
      vision: slotsIn('vision'),
      quick: slotsIn('quick'),
      long: slotsIn('long'),
    };
  }

  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: RunOptions<Name>,
  ): Promise<TaskOutput<Name>> {
    const { lane, signal } = options;
    const job = this.slots[lane].use(options, () => this.runNow(name, input, options));
    if (lane !== 'vision' || !signal) return job;
    // An abort leaves a picture's thread running, and its slot taken, but frees the caller at once.
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(faultOf(signal));
      signal.addEventListener('abort', abort);
      job.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    });
  }

  isHealthy(): boolean {
    return true;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await waitAtMost(
      DECODE_MS,
      this.slots.vision.use({}, async () => {}),
    );
    await Promise.all([...this.pools.values()].map((pool) => pool.destroy()));
  }

  private async runNow<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: RunOptions<Name>,
  ): Promise<TaskOutput<Name>> {
    const { lane, limitMs, signal, onPlace, onProgress } = options;
    if (this.isClosed) throw new JobError('stopping');
    if (signal?.aborted) throw faultOf(signal);

    // Aborting a running job makes the pool terminate its thread.
    const stopper = new AbortController();
    const passOn = (): void => stopper.abort(signal && faultOf(signal));
    // A picture is left to finish: ending a thread inside its decoder can end the process.
    if (lane !== 'vision') signal?.addEventListener('abort', passOn);
    let timer: NodeJS.Timeout | undefined;
    const receive = (message: TaskOutput<Name> | null): void => {
      if (message !== null) {
        onProgress?.(message);
        return;
      }
      if (limitMs > LONGEST_TIMER_MS) return;
      timer = setTimeout(() => stopper.abort(new JobError('overran')), limitMs);
    };
    const { port1: inbox, port2: port } = new MessageChannel();
    inbox.on('message', receive);

    try {
      onPlace?.(0);
      const order: ThreadJob<Name> = { name, input, port };
      return await this.pool(lane).run(order, { signal: stopper.signal, transferList: [port] });
    } catch (cause) {
      // Progress that was sent but not yet heard is all that is left of the job.
      for (let last = receiveMessageOnPort(inbox); last; last = receiveMessageOnPort(inbox)) {
        receive(last.message);
      }
      throw stopper.signal.aborted ? stopper.signal.reason : new JobError('crashed', { cause });
    } finally {
      inbox.off('message', receive).close();
      clearTimeout(timer);
      signal?.removeEventListener('abort', passOn);
    }
  }

  private pool(lane: Lane): Piscina {
    let pool = this.pools.get(lane);
    if (!pool) {
      // sharp asks that the main thread load it too, so that its libraries outlive any one worker.
      if (lane === 'vision') createRequire(import.meta.url)('sharp');
      const isLong = lane === 'long';
      pool = new Piscina({
        filename: this.filename,
        // A search or a picture keeps the memory that it once needed, so its idle thread is let go.
        minThreads: isLong || lane === 'vision' ? 0 : SHORT_THREADS,
        maxThreads: threadsIn(lane, this.longThreads),
        idleTimeout: 30_000,
        // A thread that waits on atomics never turns its event loop, where the canvas frees its
        // memory.
        atomics: 'disabled',
        // Only Linux can lower the priority of one thread alone.
        niceIncrement: isLong && process.platform === 'linux' ? 10 : 0,
        resourceLimits: { maxOldGenerationSizeMb: 384, maxYoungGenerationSizeMb: 8 },
      });
      // A thread that dies between jobs is replaced, and nobody is waiting to be told.
      pool.on('error', () => {});
      this.pools.set(lane, pool);
    }
    return pool;
  }
}
