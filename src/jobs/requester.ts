import { AsyncLocalStorage } from 'node:async_hooks';

/** The user who asked for a job, and the server in which they asked. */
export interface JobRequester {
  readonly userId: string;
  readonly guildId: string | null;
}

const currentRequester = new AsyncLocalStorage<JobRequester>();

/**
 * Counts every job that `work` starts against this person, unless the job names someone else. A front
 * end calls it once around each request, so that no handler has to remember to.
 */
export const withRequester = <T>(requester: JobRequester, work: () => T): T =>
  currentRequester.run(requester, work);

/** Undefined for the bot's own work, such as a daily post. */
export const getRequester = (): JobRequester | undefined => currentRequester.getStore();
