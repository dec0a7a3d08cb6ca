import { toSafeLine } from '../../src/util/text.ts';

/** One line of the doctor's report. */
export interface DoctorResult {
  readonly severity: 'ok' | 'note' | 'PROBLEM';
  readonly text: string;
  /** What the host can do about it. */
  readonly fix?: string;
}

export const IN_DEVELOPER_PORTAL = 'In https://discord.com/developers/applications,';

export const okResult = (text: string): DoctorResult => ({ severity: 'ok', text });

/** The bot works, but less well than it could. */
export const warningResult = (text: string, fix?: string): DoctorResult => ({
  severity: 'note',
  text,
  fix,
});

export const problemResult = (text: string, fix?: string): DoctorResult => ({
  severity: 'PROBLEM',
  text,
  fix,
});

/** Describes an error in one line. A failed `fetch` keeps the real reason in its `cause`. */
export function describeError(error: unknown): string {
  const { message, code, cause } = error as NodeJS.ErrnoException;
  const reason = message === 'fetch failed' ? describeError(cause) : message || `${code}`;
  return toSafeLine(reason, 400).replace(/\.$/, '');
}
