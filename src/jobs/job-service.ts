import { createHash } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { LRUCache } from 'lru-cache';
import { needsFullAttempt } from '../formats/reading.ts';
import type { SolveOutcome } from '../solver/outcome.ts';
import type { Result } from '../util/result.ts';
import { runAbortable } from './abort.ts';
import { BaseJobService, type BoundedTask } from './base-job-service.ts';
import { type MethodRequest, solveMilpFirst } from './milp-first.ts';
import { PersonalQueues } from './personal-queues.ts';
import { LongJobQuota } from './quota.ts';
import { getRequester, type JobRequester } from './requester.ts';
import {
  JobError,
  type JobHooks,
  type JobLane,
  type JobScheduling,
  type TaskRunner,
  type TaskRunOptions,
} from './runner.ts';
import {
  needsMoreTime,
  QUICK_TIMEOUT_MS,
  runSearchTask,
  type SearchInput,
  type SearchTask,
  tryQuickSearch,
} from './searches.ts';
import { JobSemaphore } from './semaphore.ts';
import { estimateTask } from './task-costs.ts';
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
  private readonly personalQueues = new PersonalQueues();
  private readonly shutdownController = new AbortController();
  /** Aborts when the bot shuts down. Its reason is the `JobError` to show to waiting users. */
  readonly shutdownSignal = this.shutdownController.signal;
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
    requester = getRequester(),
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
   * short timeout, and then in the long lane with the full timeout. One that could not
   * even begin within the short timeouts gets only the last, at low priority, since it takes
   * the most memory.
   */
  async search<Name extends SearchTask>(
    name: Name,
    input: SearchInput<Name>,
    requester = getRequester(),
    hooks: JobHooks<TaskOutput<Name>> = {},
  ): Promise<TaskOutput<Name>> {
    return runAbortable([this.shutdownSignal, hooks.signal], async (controller) => {
      const jobHooks = { ...hooks, signal: controller.signal };
      const tryFor = (ms: number): Promise<TaskOutput<Name> | undefined> =>
        tryQuickSearch(this.runner, name, input, Math.min(ms, this.timeoutMs), jobHooks);
      const tryTwice = async (): Promise<TaskOutput<Name> | undefined> =>
        (await tryFor(QUICK_TIMEOUT_MS.firstTry)) ??
        this.secondTries.run(jobHooks, () => tryFor(QUICK_TIMEOUT_MS.secondTry));
      const isLarge = estimateTask(name, input).ms > QUICK_TIMEOUT_MS.secondTry;
      const quickResult = isLarge
        ? undefined
        : await this.personalQueues.run(requester, 'quick', jobHooks, tryTwice);
      const scheduling = { ...jobHooks, isLowPriority: isLarge };
      return quickResult ?? this.searchInLongLane(name, input, requester, scheduling, controller);
    });
  }

  /** Fails all current and future jobs with an error that says the bot is stopping. */
  stop(): void {
    this.shutdownController.abort(new JobError('stopping'));
  }

  protected override submit<Name extends BoundedTask>(
    name: Name,
    input: TaskInput<Name>,
    options: TaskRunOptions<Name>,
  ): Promise<TaskOutput<Name>> {
    return runAbortable([this.shutdownSignal, options.signal], ({ signal }) =>
      options.lane === 'vision'
        ? this.runVision(name, input, { ...options, signal })
        : this.createRunnerFor(getRequester()).run(name, input, { ...options, signal }),
    );
  }

  /**
   * Reads a picture with a quick attempt, and then if need be with a full one at low priority. A
   * vision job counts once against the quota of long jobs, from joining the queue until it ends.
   */
  private async runVision<Name extends BoundedTask>(
    name: Name,
    input: TaskInput<Name>,
    options: TaskRunOptions<Name>,
  ): Promise<TaskOutput<Name>> {
    const release = this.quota.acquire(getRequester());
    try {
      if (name === 'sketch') return await this.runner.run(name, input, options);
      const quick = await this.runner.run(name, { ...input, isQuick: true }, options);
      if (!needsFullAttempt(quick as Result<unknown>)) return quick;
      return await this.runner.run(
        name,
        { ...input, isQuick: false },
        { ...options, isLowPriority: true },
      );
    } finally {
      release();
    }
  }

  /** A runner whose jobs first wait for this person's earlier ones in the same lane. */
  private createRunnerFor(requester: JobRequester | undefined): Pick<TaskRunner, 'run'> {
    return {
      run: (name, input, options) =>
        this.personalQueues.run(requester, options.lane, options, () =>
          this.runner.run(name, input, options),
        ),
    };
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
      solveMilpFirst(
        this.createRunnerFor(requester),
        request,
        this.timeoutMs,
        signal,
        solveWithAuto,
      ),
    );
  }

  private async searchInLongLane<Name extends SearchTask>(
    name: Name,
    input: SearchInput<Name>,
    requester: JobRequester | undefined,
    hooks: JobHooks<TaskOutput<Name>> & JobScheduling,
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
