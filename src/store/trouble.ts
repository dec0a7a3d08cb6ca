import { JobError } from '../jobs/runner.ts';

/**
 * SQLite's codes, then PostgreSQL's for a broken connection, a full disk, a lock and a shutdown.
 */
const CODES =
  /^(SQLITE_(BUSY|LOCKED|FULL|IOERR|READONLY|CANTOPEN)|08\w{3}$|53\w{3}$|55P03$|57P0\d$)/;

/** The store is locked, full or out of reach: nothing was saved, and trying later may work. */
export function isStoreTrouble(error: unknown): boolean {
  return error instanceof Error && 'code' in error && CODES.test(`${error.code}`);
}

/** What to tell someone whose request ended in this error. */
export function apologyFor(error: unknown): string {
  if (error instanceof JobError) return error.message;
  return isStoreTrouble(error)
    ? 'I cannot save anything right now, so that was not done. Please try again in a minute.'
    : 'Something went wrong on my side. Please try again.';
}
