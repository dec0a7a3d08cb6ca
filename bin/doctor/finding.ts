import { toSafeLine } from '../../src/util/text.ts';

/** One line of the doctor's report. */
export interface DoctorResult {
  readonly grade: 'ok' | 'note' | 'PROBLEM';
  readonly text: string;
  /** What the host can do about it. */
  readonly cure?: string;
}

export const PORTAL = 'In https://discord.com/developers/applications,';

export const fine = (text: string): DoctorResult => ({ grade: 'ok', text });

/** The bot works, but less well than it could. */
export const note = (text: string, fix?: string): DoctorResult => ({
  grade: 'note',
  text,
  cure: fix,
});

export const problem = (text: string, fix?: string): DoctorResult => ({
  grade: 'PROBLEM',
  text,
  cure: fix,
});

/** Describes an error in one line. A failed `fetch` keeps the real reason in its `cause`. */
export function reasonOf(error: unknown): string {
  const { message, code, cause } = error as NodeJS.ErrnoException;
  const reason = message === 'fetch failed' ? reasonOf(cause) : message || `${code}`;
  return toSafeLine(reason, 400).replace(/\.$/, '');
}
