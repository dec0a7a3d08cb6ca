import { JobError } from '../jobs/runner.ts';

/** What can be wrong with a store, by SQLite's codes, Node's and PostgreSQL's, and its cure. */
const TROUBLES = {
  damaged: {
    codes: /^(SQLITE_(CORRUPT|NOTADB)|XX00[12]$)/,
    advice:
      'The database is damaged. Stop the bot, move its files aside, and restore a backup. With none, the “.recover” command of sqlite3 may save most of a nonogram.db.',
  },
  full: {
    codes: /^(SQLITE_FULL|ENOSPC$|53100$)/,
    advice: 'The database’s disk is full. Make room on it.',
  },
  locked: {
    codes: /^(SQLITE_(BUSY|LOCKED)|55P03$)/,
    advice: 'Another program has locked the database. Close it.',
  },
  unwritable: {
    codes: /^(SQLITE_(IOERR|READONLY|CANTOPEN)|E(ACCES|PERM|ROFS|NOTDIR|EXIST)$)/,
    advice: 'The database cannot be written. Make NONOGRAM_DATA_DIR a folder that this user owns.',
  },
  unreachable: {
    codes: /^(08\w{3}|53\w{3}|57P0\d|28\w{3}|3D000)$/,
    advice: 'PostgreSQL cannot be reached. See that it is running, and that DATABASE_URL is right.',
  },
};

type Trouble = (typeof TROUBLES)[keyof typeof TROUBLES];

function troubleOf(error: unknown): Trouble | undefined {
  const code = error instanceof Error && 'code' in error ? `${error.code}` : '';
  return Object.values(TROUBLES).find(({ codes }) => codes.test(code));
}

/** The same error, in words for the host if its kind is known. */
export function explained(error: unknown): Error {
  const cause = error instanceof Error ? error : new Error(String(error));
  const trouble = troubleOf(cause);
  return trouble ? new Error(`${trouble.advice} (${cause.message})`, { cause }) : cause;
}

/** What to tell someone whose request ended in this error. */
export function apologyFor(error: unknown): string {
  if (error instanceof JobError) return error.message;
  const trouble = troubleOf(error);
  if (trouble === TROUBLES.damaged) {
    return 'My records are damaged, so that was not done. Please tell whoever runs this bot.';
  }
  return trouble
    ? 'I cannot save anything right now, so that was not done. Please try again in a minute.'
    : 'Something went wrong on my side. Please try again.';
}
