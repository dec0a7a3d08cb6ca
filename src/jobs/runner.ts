import type { Language } from '../i18n/languages.ts';
import { type Message, msg } from '../i18n/message.ts';
import { getTranslator } from '../i18n/translate.ts';
import type { TaskInput, TaskName, TaskOutput, TaskProgress } from './tasks.ts';

/**
 * A lane is a job queue with its own threads. `utility` is for drawing, `vision` for reading
 * pictures, `milp` for HiGHS's short try at a puzzle, `quick` for parsing and for searches with a
 * short timeout, `long` for searches with the full timeout, and `bulk` for any other heavy task.
 */
export const JOB_LANES = ['utility', 'vision', 'milp', 'quick', 'long', 'bulk'] as const;

export type JobLane = (typeof JOB_LANES)[number];

/** A lane's name in Redis queues and in metrics. Hosts rely on these names. */
export const toLaneLabel = (lane: JobLane): string => (lane === 'utility' ? 'chore' : lane);

/** Lets a caller abort a job and follow its progress. */
export interface JobHooks<Progress> {
  readonly signal?: AbortSignal;
  /**
   * Called with the job's position in the queue, counting from 1, and with 0 when the job starts.
   */
  readonly onQueuePosition?: (position: number) => void;
  readonly onProgress?: (partial: Progress) => void;
}

/** What a queue needs to know about a job. */
export interface JobScheduling extends Omit<JobHooks<never>, 'onProgress'> {
  /**
   * A low-priority job waits behind the lane's other jobs. Where the lane has several threads, such
   * jobs leave one of them free.
   */
  readonly isLowPriority?: boolean;
}

export interface TaskRunOptions<Name extends TaskName>
  extends JobHooks<TaskProgress<Name>>,
    JobScheduling {
  readonly lane: JobLane;
  /** The language of any text that the task draws. It is English by default. */
  readonly language?: Language;
  /**
   * The task's thread is terminated this long after the task starts. Time in the queue does not
   * count.
   */
  readonly limitMs: number;
}

/** Runs tasks somewhere other than the calling thread. Rejects with a `JobError`. */
export interface TaskRunner {
  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: TaskRunOptions<Name>,
  ): Promise<TaskOutput<Name>>;
  isHealthy(): boolean;
  /** Only a runner that uses worker processes has this. */
  hasWorkerOfOtherRelease?(): Promise<boolean>;
  close(): Promise<void>;
}

const FAULT_MESSAGES = {
  // Translators: The whole reply after someone cancels a solve or the reading of a picture.
  cancelled: msg('Cancelled.'),
  overran: msg('That took too long, so I stopped it.'),
  // Translators: A worker is a thread or process that does the bot's heavy work.
  crashed: msg('The worker failed while it had that job. Please try again.'),
  busy: msg('I have more work than I can take right now. Please try again in a minute.'),
  tooFast: msg('That is coming faster than I can keep up with. Please try again in a moment.'),
  personBusy: msg(
    'You already have as many hard puzzles or pictures under way as one person may. Wait for one, or cancel it.',
  ),
  serverBusy: msg(
    'This server already has as many hard puzzles or pictures under way as one server may. Please try again soon.',
  ),
  unavailable: msg('I cannot reach my workers right now. Please try again in a minute.'),
  // Translators: A worker is a process that does the bot's heavy work. The host runs the bot.
  otherRelease: msg(
    'One of my workers is from another release. Please ask the host to upgrade the bot and its workers together.',
  ),
  stopping: msg('I am restarting, and had to leave that undone. Please send it again in a minute.'),
};

/** Why a job produced no result. These values are also metrics labels. */
export type JobFault = keyof typeof FAULT_MESSAGES;

/** The error for a job that produced no result. Its `message` is the reason in English, for logs. */
export class JobError extends Error {
  override readonly name = 'JobError';
  /** What to tell the user. */
  readonly reason: Message;

  constructor(
    readonly fault: JobFault,
    options?: ErrorOptions,
  ) {
    super(getTranslator('en')(FAULT_MESSAGES[fault]), options);
    this.reason = FAULT_MESSAGES[fault];
  }
}

export const hasJobFault = (error: unknown, fault: JobFault): boolean =>
  error instanceof JobError && error.fault === fault;

/** Returns an aborted signal's reason if that is a `JobError`, or else a `cancelled` error. */
export const toJobError = ({ reason }: AbortSignal): JobError =>
  reason instanceof JobError ? reason : new JobError('cancelled');
