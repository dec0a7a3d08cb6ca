import { createHash } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { LRUCache } from 'lru-cache';
import type { SolveOutcome } from '../solver/outcome.ts';
import { BaseJobs, type VisionTask } from './base-jobs.ts';
import { type Asker, Quota } from './quota.ts';
import { faultOf, type Hooks, JobError, type Runner } from './runner.ts';
import {
  BRIEF_MS,
  IS_HURRIED,
  type Search,
  searchBriefly,
  searchOnce,
  type Untimed,
} from './searches.ts';
import { Slots } from './slots.ts';
import type { TaskInput, TaskOutput } from './tasks.ts';
import { SHORT_THREADS } from './threads.ts';

/** A person who has only asked for a hint will not wait for a whole solve. */
const MOST_FOR_COACHING_MS = 10_000;
/** An interaction can be answered for 15 minutes. */
const MOST_IN_ALL_MS = 14 * 60_000;
const CACHE_BYTES = 16 * 1024 * 1024;

/** All of the bot's CPU work passes through here, and is shared out fairly. */
export class Jobs extends BaseJobs {
  private readonly quota = new Quota();
  private readonly stopper = new AbortController();
  /** Aborts when the bot stops. Its reason is the `JobError` to show to whoever was waiting. */
  override readonly stopped = this.stopper.signal;
  /** Slices leave one of the quick lane's threads to glances, which are all that most need. */
  private readonly slices = new Slots(SHORT_THREADS - 1);
  /** Settled solves, as JSON so that their size is known. */
  private readonly settled = new LRUCache<string, string>({
    maxSize: CACHE_BYTES,
    sizeCalculation: (json, key) => 2 * (json.length + key.length),
  });

  constructor(
    runner: Runner,
    private readonly timeoutMs: number,
  ) {
    super(runner);
    setMaxListeners(0, this.stopped);
  }

  /** How many jobs are in the long lane, running or waiting. */
  get long(): number {
    return this.quota.size;
  }

  async solve(
    request: Untimed<'solve'>,
    asker?: Asker,
    hooks?: Hooks<SolveOutcome>,
  ): Promise<SolveOutcome> {
    const key = createHash('sha256').update(JSON.stringify(request)).digest('base64');
    const known = this.settled.get(key);
    if (known) return JSON.parse(known);
    const outcome = await this.search('solve', request, asker, hooks);
    if (!IS_HURRIED.solve(outcome, request)) this.settled.set(key, JSON.stringify(outcome));
    return outcome;
  }

  /** A glance, a slice, and then the whole time in the long lane, each if the last was too little. */
  async search<Name extends Search>(
    name: Name,
    input: Untimed<Name>,
    asker?: Asker,
    hooks: Hooks<TaskOutput<Name>> = {},
  ): Promise<TaskOutput<Name>> {
    return this.stoppably(hooks.signal, async (stopper) => {
      const own = { ...hooks, signal: stopper.signal };
      const briefly = (ms: number): Promise<TaskOutput<Name> | undefined> =>
        searchBriefly(this.runner, name, input, Math.min(ms, this.timeoutMs), own);
      return (
        (await briefly(BRIEF_MS.glance)) ??
        (await this.slices.use(own, () => briefly(BRIEF_MS.slice))) ??
        this.searchAtLength(name, input, asker, own, stopper)
      );
    });
  }

  /** A picture counts as a long job while it waits and while it is read. */
  override async look<Name extends VisionTask>(
    name: Name,
    input: TaskInput<Name>,
    asker?: Asker,
    hooks?: Hooks<TaskOutput<Name>>,
  ): Promise<TaskOutput<Name>> {
    return this.stoppably(hooks?.signal, ({ signal }) => {
      const release = this.quota.take(asker);
      return super.look(name, input, asker, { ...hooks, signal }).finally(release);
    });
  }

  /** Ends every job, now and from now on, with the news that the bot is stopping. */
  stop(): void {
    this.stopper.abort(new JobError('stopping'));
  }

  /** Runs work that ends when its caller's signal says so, or when the bot stops. */
  private async stoppably<T>(
    outer: AbortSignal | undefined,
    work: (stopper: AbortController) => Promise<T>,
  ): Promise<T> {
    const signals = outer ? [this.stopped, outer] : [this.stopped];
    const aborted = signals.find((signal) => signal.aborted);
    if (aborted) throw faultOf(aborted);
    const stopper = new AbortController();
    function abort(this: AbortSignal): void {
      stopper.abort(faultOf(this));
    }
    for (const signal of signals) signal.addEventListener('abort', abort);
    try {
      return await work(stopper);
    } finally {
      for (const signal of signals) signal.removeEventListener('abort', abort);
    }
  }

  private async searchAtLength<Name extends Search>(
    name: Name,
    input: Untimed<Name>,
    asker: Asker | undefined,
    hooks: Hooks<TaskOutput<Name>>,
    stopper: AbortController,
  ): Promise<TaskOutput<Name>> {
    const release = this.quota.take(asker);
    const timeoutMs =
      name === 'solve' ? this.timeoutMs : Math.min(this.timeoutMs, MOST_FOR_COACHING_MS);
    const patience = setTimeout(() => stopper.abort(new JobError('busy')), MOST_IN_ALL_MS);
    try {
      return await searchOnce(this.runner, name, input, { ...hooks, lane: 'long', timeoutMs });
    } finally {
      clearTimeout(patience);
      release();
    }
  }
}
