import type { Input, Output, TaskName } from './tasks.ts';

/** Each lane has threads of its own, so that no search can hold up a picture. */
export type Lane = 'chore' | 'long';

export interface RunOptions<Name extends TaskName> {
  readonly lane: Lane;
  /** The task's thread is terminated this long after it starts. Waiting does not count. */
  readonly limitMs: number;
  readonly signal?: AbortSignal;
  readonly onStart?: () => void;
  readonly onProgress?: (soFar: Output<Name>) => void;
}

/** Runs tasks somewhere other than the calling thread. Rejects with a `JobError`. */
export interface Runner {
  run<Name extends TaskName>(
    name: Name,
    input: Input<Name>,
    options: RunOptions<Name>,
  ): Promise<Output<Name>>;
  close(): Promise<void>;
}

const EXPLANATIONS = {
  cancelled: 'Cancelled.',
  overran: 'That took too long, so I stopped it.',
  crashed: 'The worker failed while it had that job. Please try again.',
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
