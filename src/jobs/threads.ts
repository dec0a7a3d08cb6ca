import { createRequire } from 'node:module';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { JobError, type Lane, type Runner, type RunOptions } from './runner.ts';
import type { Input, Output, TaskName } from './tasks.ts';
import type { Order } from './thread.ts';

/** Runs tasks on this machine's worker threads. A lane's pool starts with its first job. */
export class ThreadRunner implements Runner {
  private readonly pools = new Map<Lane, Piscina>();

  constructor(
    private readonly threads: Readonly<Record<Lane, number>>,
    private readonly filename = createRequire(import.meta.url).resolve('#thread'),
  ) {}

  async run<Name extends TaskName>(
    name: Name,
    input: Input<Name>,
    options: RunOptions<Name>,
  ): Promise<Output<Name>> {
    const { lane, limitMs, signal, onStart, onProgress } = options;
    if (signal?.aborted) throw new JobError('cancelled');

    // Aborting a running job makes the pool terminate its thread and start another.
    const stopper = new AbortController();
    const cancel = (): void => stopper.abort(new JobError('cancelled'));
    signal?.addEventListener('abort', cancel);
    let timer: NodeJS.Timeout | undefined;
    const receive = (message: Output<Name> | null): void => {
      if (message !== null) {
        onProgress?.(message);
        return;
      }
      timer = setTimeout(() => stopper.abort(new JobError('overran')), limitMs);
      onStart?.();
    };
    const { port1: inbox, port2: port } = new MessageChannel();
    inbox.on('message', receive);

    try {
      const order: Order<Name> = { name, input, port };
      return await this.pool(lane).run(order, { signal: stopper.signal, transferList: [port] });
    } catch (cause) {
      // Progress that was sent but not yet heard is all that is left of the job.
      for (let last = receiveMessageOnPort(inbox); last; last = receiveMessageOnPort(inbox)) {
        receive(last.message);
      }
      throw stopper.signal.aborted ? stopper.signal.reason : new JobError('crashed', { cause });
    } finally {
      clearTimeout(timer);
      inbox.close();
      signal?.removeEventListener('abort', cancel);
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.pools.values()].map((pool) => pool.destroy()));
  }

  private pool(lane: Lane): Piscina {
    let pool = this.pools.get(lane);
    if (!pool) {
      pool = new Piscina({
        filename: this.filename,
        minThreads: 1,
        maxThreads: this.threads[lane],
        idleTimeout: 60_000,
        resourceLimits: { maxOldGenerationSizeMb: 384 },
      });
      // A thread that dies between jobs is replaced, and nobody is waiting to be told.
      pool.on('error', () => {});
      this.pools.set(lane, pool);
    }
    return pool;
  }
}
