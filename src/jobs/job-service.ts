import { createHash } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { LRUCache } from 'lru-cache';
import { needsFullAttempt } from '../formats/reading.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import { runAbortable } from './abort.ts';
import { BaseJobService, type VisionTask } from './base-job-service.ts';
import { type MethodRequest, solveMilpFirst } from './milp-first.ts';
import { type JobRequester, LongJobQuota } from './quota.ts';
import { JobError, type JobHooks, type JobLane, type TaskRunner } from './runner.ts';
import {
  needsMoreTime,
  QUICK_TIMEOUT_MS,
  runSearchTask,
  type SearchInput,
  type SearchTask,
  tryQuickSearch,
  UTILITY_TASK_LIMIT_MS,
} from './searches.ts';
import { JobSemaphore } from './semaphore.ts';
import type { TaskInput, TaskOutput } from './tasks.ts';
import { SHORT_LANE_THREADS } from './thread-counts.ts';

/** The limit for searches other than a solve. A user who wants a hint will not wait as long. */
const MAX_COACHING_MS = 10_000;
/**
 * The limit on waiting plus running in the long lane. An interaction can be answered for only 15
 * minutes.
 */
const MAX_LONG_JOB_MS = 14 * 60_000;
/** With this many drawings and tries at HiGHS under way, `auto` takes over until they clear. */
const MIN_BACKLOG_JOBS = 6;
const MAX_CACHE_BYTES = 16 * 1024 * 1024;

/** Runs all of the bot's CPU-heavy work, and shares the threads fairly among users and servers. */
export class JobService extends BaseJobService {
  private readonly quota = new LongJobQuota();
  private readonly shutdownController = new AbortController();
  /** Aborts when the bot shuts down. Its reason is the `JobError` to show to waiting users. */
  override readonly shutdownSignal = this.shutdownController.signal;
  /**
   * Limits second tries, so that one of the quick lane's threads is always free for first tries.
   * Most searches need only the first.
   */
  private readonly secondTries = new JobSemaphore(SHORT_LANE_THREADS - 1);
  private shortJobCount = 0;
  /** Solves that more time would not improve. They are kept as JSON so that their size is known. */
  private readonly solveCache = new LRUCache<string, string>({
    maxSize: MAX_CACHE_BYTES,
    sizeCalculation: (json, key) => 2 * (json.length + key.length),
  });

  constructor(
    runner: TaskRunner,
    private readonly timeoutMs: number,
  ) {
    super({
      run: (name, input, options) =>
        this.countShortJob(options.lane, runner.run(name, input, options)),
    });
    setMaxListeners(0, this.shutdownSignal);
  }

  /** How many jobs are in the long lane, running or waiting. */
  get longJobCount(): number {
    return this.quota.size;
  }

  async solve(
    { method, ...request }: MethodRequest,
    requester?: JobRequester,
    hooks?: JobHooks<SolveOutcome>,
  ): Promise<SolveOutcome> {
    const key = createHash('sha256')
      .update(JSON.stringify([method, request]))
      .digest('base64');
    const cached = this.solveCache.get(key);
    if (cached) return JSON.parse(cached);
    const outcome =
      method === 'milp-first'
        ? await this.solveMilpFirst(request, requester, hooks)
        : await this.search('solve', { ...request, method }, requester, hooks);
    // What `auto` answered in a backlog is kept only as its own, so that HiGHS gets another try.
    const isKept = method !== 'milp-first' || outcome.model !== undefined;
    if (isKept && !needsMoreTime.solve(outcome, request))
      this.solveCache.set(key, JSON.stringify(outcome));
    return outcome;
  }

  /**
   * Runs a search up to three times, until it has had enough time: twice in the quick lane with a
   * short timeout, and then in the long lane with the full timeout.
   */
  async search<Name extends SearchTask>(
    name: Name,
    input: SearchInput<Name>,
    requester?: JobRequester,
    hooks: JobHooks<TaskOutput<Name>> = {},
  ): Promise<TaskOutput<Name>> {
    return runAbortable([this.shutdownSignal, hooks.signal], async (controller) => {
      const jobHooks = { ...hooks, signal: controller.signal };
      const tryFor = (ms: number): Promise<TaskOutput<Name> | undefined> =>
        tryQuickSearch(this.runner, name, input, Math.min(ms, this.timeoutMs), jobHooks);
      return (
        (await tryFor(QUICK_TIMEOUT_MS.firstTry)) ??
        (await this.secondTries.run(jobHooks, () => tryFor(QUICK_TIMEOUT_MS.secondTry))) ??
        this.searchInLongLane(name, input, requester, jobHooks, controller)
      );
    });
  }

  /** Runs a search that is never quick, with the full timeout. */
  runLongSearch<Name extends SearchTask>(
    name: Name,
    input: SearchInput<Name>,
    requester?: JobRequester,
    hooks: JobHooks<TaskOutput<Name>> = {},
  ): Promise<TaskOutput<Name>> {
    return runAbortable([this.shutdownSignal, hooks.signal], (controller) =>
      this.searchInLongLane(
        name,
        input,
        requester,
        { ...hooks, signal: controller.signal },
        controller,
      ),
    );
  }

  /**
   * Reads a picture with a quick attempt, and then if need be with a full one at low priority. A
   * vision job counts once against the quota of long jobs, from joining the queue until it ends.
   */
  override async runVision<Name extends VisionTask>(
    name: Name,
    input: TaskInput<Name>,
    requester?: JobRequester,
    hooks?: JobHooks<TaskOutput<Name>>,
  ): Promise<TaskOutput<Name>> {
    return runAbortable([this.shutdownSignal, hooks?.signal], async ({ signal }) => {
      const attempt = (attemptInput: TaskInput<Name>, isLowPriority = false) => {
        const options = { ...hooks, signal, isLowPriority };
        return super.runVision(name, attemptInput, requester, options);
      };
      const release = this.quota.acquire(requester);
      try {
        if (name === 'sketch') return await attempt(input);
        const quick = await attempt({ ...input, isQuick: true });
        return needsFullAttempt(quick) ? await attempt({ ...input, isQuick: false }, true) : quick;
      } finally {
        release();
      }
    });
  }

  /** Reduces a picture or a typed drawing to a small grid. Only a picture queues with pictures. */
  sketch(
    input: TaskInput<'sketch'>,
    requester?: JobRequester,
    hooks?: Pick<JobHooks<never>, 'onQueuePosition'>,
  ): Promise<TaskOutput<'sketch'>> {
    if (typeof input.source !== 'string') return this.runVision('sketch', input, requester, hooks);
    return this.runner.run('sketch', input, {
      lane: 'utility',
      limitMs: UTILITY_TASK_LIMIT_MS,
      signal: this.shutdownSignal,
    });
  }

  /** Fails all current and future jobs with an error that says the bot is stopping. */
  stop(): void {
    this.shutdownController.abort(new JobError('stopping'));
  }

  private countShortJob<T>(lane: JobLane, job: Promise<T>): Promise<T> {
    if (lane !== 'utility' && lane !== 'milp') return job;
    this.shortJobCount++;
    return job.finally(() => this.shortJobCount--);
  }

  private solveMilpFirst(
    request: Omit<MethodRequest, 'method'>,
    requester?: JobRequester,
    hooks?: JobHooks<SolveOutcome>,
  ): Promise<SolveOutcome> {
    const solveWithAuto = (signal?: AbortSignal): Promise<SolveOutcome> =>
      this.solve({ ...request, method: 'auto' }, requester, { ...hooks, signal });
    if (this.shortJobCount >= MIN_BACKLOG_JOBS) return solveWithAuto(hooks?.signal);
    return runAbortable([this.shutdownSignal, hooks?.signal], ({ signal }) =>
      solveMilpFirst(this.runner, request, this.timeoutMs, signal, solveWithAuto),
    );
  }

  private async searchInLongLane<Name extends SearchTask>(
    name: Name,
    input: SearchInput<Name>,
    requester: JobRequester | undefined,
    hooks: JobHooks<TaskOutput<Name>>,
    controller: AbortController,
  ): Promise<TaskOutput<Name>> {
    const release = this.quota.acquire(requester);
    const timeoutMs = name === 'solve' ? this.timeoutMs : Math.min(this.timeoutMs, MAX_COACHING_MS);
    const deadlineTimer = setTimeout(() => controller.abort(new JobError('busy')), MAX_LONG_JOB_MS);
    try {
      return await runSearchTask(this.runner, name, input, { ...hooks, lane: 'long', timeoutMs });
    } finally {
      clearTimeout(deadlineTimer);
      release();
    }
  }
}
