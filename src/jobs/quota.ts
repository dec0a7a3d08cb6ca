import { JobError } from './runner.ts';

/** The user who asked for a job, and the server in which they asked. */
export interface Asker {
  readonly userId: string;
  readonly guildId: string | null;
}

/** The limits on long jobs, running or waiting, in one bot process. */
export const LONG_JOBS = { perPerson: 2, perServer: 8, inAll: 24 } as const;

/** Stops any one user or server from filling the long lane. */
export class Quota {
  private readonly activeJobs = new Set<Partial<Asker>>();

  get size(): number {
    return this.activeJobs.size;
  }

  /**
   * Counts a job and returns a function that releases it. Throws a `JobError` if a limit is
   * reached.
   */
  take(requester: Asker | undefined): () => void {
    const job = { ...requester };
    const countWithSame = (key: keyof Asker): number =>
      job[key] ? [...this.activeJobs].filter((other) => other[key] === job[key]).length : 0;
    if (countWithSame('userId') >= LONG_JOBS.perPerson) throw new JobError('personBusy');
    if (countWithSame('guildId') >= LONG_JOBS.perServer) throw new JobError('serverBusy');
    if (requester && this.activeJobs.size >= LONG_JOBS.inAll) throw new JobError('busy');
    this.activeJobs.add(job);
    return () => this.activeJobs.delete(job);
  }
}
