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

/** The limit for searches other than a solve. A user who wants a hint will not wait as long. */
const MAX_COACHING_MS = 10_000;
/**
 * The limit on waiting plus running in the long lane. An interaction can be answered for only 15
 * minutes.
 */
const MAX_LONG_JOB_MS = 14 * 60_000;
const MAX_CACHE_BYTES = 16 * 1024 * 1024;

/** Runs all of the bot's CPU-heavy work, and shares the threads fairly among users and servers. */
export class Jobs extends BaseJobs {
  private readonly quota = new Quota();
  private readonly shutdownController = new AbortController();
  /** Aborts when the bot shuts down. Its reason is the `JobError` to show to waiting users. */
  override readonly stopped = this.shutdownController.signal;
  /**
   * Limits second tries, so that one of the quick lane's threads is always free for first tries.
   * Most searches need only the first.
   */
  private readonly secondTries = new Slots(SHORT_THREADS - 1);
  /** Solves that more time would not improve. They are kept as JSON so that their size is known. */
  private readonly solveCache = new LRUCache<string, string>({
    maxSize: MAX_CACHE_BYTES,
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
    requester?: Asker,
    hooks?: Hooks<SolveOutcome>,
  ): Promise<SolveOutcome> {
    const key = createHash('sha256').update(JSON.stringify(request)).digest('base64');
    const cached = this.solveCache.get(key);
    if (cached) return JSON.parse(cached);
    const outcome = await this.search('solve', request, requester, hooks);
    if (!IS_HURRIED.solve(outcome, request)) this.solveCache.set(key, JSON.stringify(outcome));
    return outcome;
  }

  /**
   * Runs a search up to three times, until it has had enough time: twice in the quick lane with a
   * short timeout, and then in the long lane with the full timeout.
   */
  async search<Name extends Search>(
    name: Name,
    input: Untimed<Name>,
    requester?: Asker,
    hooks: Hooks<TaskOutput<Name>> = {},
  ): Promise<TaskOutput<Name>> {
    return this.runAbortable(hooks.signal, async (controller) => {
      const jobHooks = { ...hooks, signal: controller.signal };
      const tryFor = (ms: number): Promise<TaskOutput<Name> | undefined> =>
        searchBriefly(this.runner, name, input, Math.min(ms, this.timeoutMs), jobHooks);
      return (
        (await tryFor(BRIEF_MS.glance)) ??
        (await this.secondTries.use(jobHooks, () => tryFor(BRIEF_MS.slice))) ??
        this.searchInLongLane(name, input, requester, jobHooks, controller)
      );
    });
  }

  /** A vision job counts against the quota of long jobs, both while it waits and while it runs. */
  override async look<Name extends VisionTask>(
    name: Name,
    input: TaskInput<Name>,
    requester?: Asker,
    hooks?: Hooks<TaskOutput<Name>>,
  ): Promise<TaskOutput<Name>> {
    return this.runAbortable(hooks?.signal, ({ signal }) => {
      const release = this.quota.take(requester);
      return super.look(name, input, requester, { ...hooks, signal }).finally(release);
    });
  }

  /** Fails all current and future jobs with an error that says the bot is stopping. */
  stop(): void {
    this.shutdownController.abort(new JobError('stopping'));
  }

  /**
   * Runs `work` with a controller that aborts when the caller's signal does, or when the bot stops.
   */
  private async runAbortable<T>(
    callerSignal: AbortSignal | undefined,
    work: (controller: AbortController) => Promise<T>,
  ): Promise<T> {
    const signals = callerSignal ? [this.stopped, callerSignal] : [this.stopped];
    const aborted = signals.find((signal) => signal.aborted);
    if (aborted) throw faultOf(aborted);
    const controller = new AbortController();
    function abort(this: AbortSignal): void {
      controller.abort(faultOf(this));
    }
    for (const signal of signals) signal.addEventListener('abort', abort);
    try {
      return await work(controller);
    } finally {
      for (const signal of signals) signal.removeEventListener('abort', abort);
    }
  }

  private async searchInLongLane<Name extends Search>(
    name: Name,
    input: Untimed<Name>,
    requester: Asker | undefined,
    hooks: Hooks<TaskOutput<Name>>,
    controller: AbortController,
  ): Promise<TaskOutput<Name>> {
    const release = this.quota.take(requester);
    const timeoutMs = name === 'solve' ? this.timeoutMs : Math.min(this.timeoutMs, MAX_COACHING_MS);
    const deadlineTimer = setTimeout(() => controller.abort(new JobError('busy')), MAX_LONG_JOB_MS);
    try {
      return await searchOnce(this.runner, name, input, { ...hooks, lane: 'long', timeoutMs });
    } finally {
      clearTimeout(deadlineTimer);
      release();
    }
  }
}
