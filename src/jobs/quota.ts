import type { JobRequester } from './requester.ts';
import { JobError } from './runner.ts';

/** The limits on long jobs, running or waiting, in one bot process. */
export const MAX_LONG_JOBS = { perUser: 2, perServer: 8, total: 24 } as const;

/** Stops any one user or server from filling the long lane. */
export class LongJobQuota {
  private readonly activeJobs = new Set<Partial<JobRequester>>();

  get size(): number {
    return this.activeJobs.size;
  }

  /**
   * Counts a job and returns a function that releases it. Throws a `JobError` if a limit is
   * reached.
   */
  acquire(requester: JobRequester | undefined): () => void {
    const job = { ...requester };
    const countWithSame = (key: keyof JobRequester): number =>
      job[key] ? [...this.activeJobs].filter((other) => other[key] === job[key]).length : 0;
    if (countWithSame('userId') >= MAX_LONG_JOBS.perUser) throw new JobError('personBusy');
    if (countWithSame('guildId') >= MAX_LONG_JOBS.perServer) throw new JobError('serverBusy');
    if (requester && this.activeJobs.size >= MAX_LONG_JOBS.total) throw new JobError('busy');
    this.activeJobs.add(job);
    return () => this.activeJobs.delete(job);
  }
}
