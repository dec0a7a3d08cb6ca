import type { TaskInput, TaskName, TaskOutput } from './tasks.ts';

/**
 * Each lane has threads of its own: for drawing and parsing, for reading pictures, for first
 * slices, and for long searches.
 */
export const LANES = ['utility', 'vision', 'quick', 'long'] as const;

export type Lane = (typeof LANES)[number];

/** What Redis's queues and the metrics call a lane. Hosts rely on these names. */
export const laneLabel = (lane: Lane): string => (lane === 'utility' ? 'chore' : lane);

export interface Hooks<Progress> {
  readonly signal?: AbortSignal;
  /** The job's place among those waiting, from 1; or 0 when it starts. */
  readonly onPlace?: (place: number) => void;
  readonly onProgress?: (soFar: Progress) => void;
}

export interface RunOptions<Name extends TaskName> extends Hooks<TaskOutput<Name>> {
  readonly lane: Lane;
  /** The task's thread is terminated this long after it starts. Waiting does not count. */
  readonly limitMs: number;
}

/** Runs tasks somewhere other than the calling thread. Rejects with a `JobError`. */
export interface Runner {
  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: RunOptions<Name>,
  ): Promise<TaskOutput<Name>>;
  isHealthy(): boolean;
  close(): Promise<void>;
}

const EXPLANATIONS = {
  cancelled: 'Cancelled.',
  overran: 'That took too long, so I stopped it.',
  crashed: 'The worker failed while it had that job. Please try again.',
  busy: 'I have more work than I can take right now. Please try again in a minute.',
  tooFast: 'That is coming faster than I can keep up with. Please try again in a moment.',
  personBusy:
    'You already have as many hard puzzles or pictures under way as one person may. Wait for one, or cancel it.',
  serverBusy:
    'This server already has as many hard puzzles or pictures under way as one server may. Please try again soon.',
  unavailable: 'I cannot reach my workers right now. Please try again in a minute.',
  stopping: 'I am restarting, and had to leave that undone. Please send it again in a minute.',
} as const;

export type JobFault = keyof typeof EXPLANATIONS;

/** A job that gave no result. The message is fit to show to the person who was waiting. */
export class JobError extends Error {
  override readonly name = 'JobError';

  constructor(
    readonly fault: JobFault,
    options?: ErrorOptions,
  ) {
    super(EXPLANATIONS[fault], options);
  }
}

export const isFault = (error: unknown, fault: JobFault): boolean =>
  error instanceof JobError && error.fault === fault;

/** Why a signal was aborted: the fault that it was given, or else that someone cancelled. */
export const faultOf = ({ reason }: AbortSignal): JobError =>
  reason instanceof JobError ? reason : new JobError('cancelled');
